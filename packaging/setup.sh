#!/usr/bin/env bash
# Installs the Debian 12 packages that are missing: those to build and run, and those for "test", "derive" or "deb".
set -euo pipefail

packages=(g++ cmake ninja-build qt6-base-dev qt6-qpa-plugins libsqlite3-dev libgl-dev libqcustomplot-dev
          libeigen3-dev libboost-dev librdkit-dev libinchi-dev fonts-dejavu-core qt6-tools-dev qt6-l10n-tools
          qt6-tools-dev-tools qt6-translations-l10n pkgconf libzip-dev libxlsxwriter-dev zlib1g-dev libyaml-cpp-dev
          libpq-dev)
if [[ ${1:-} == test ]]; then
  packages+=(git python3 python3-venv clang-format-19 clang-tidy-19 postgresql-15)
elif [[ ${1:-} == derive ]]; then
  packages+=(python3 python3-venv default-jre-headless libopsin-java)
elif [[ ${1:-} == deb ]]; then
  packages+=(dpkg-dev file)
fi

missing=()
for package in "${packages[@]}"; do
  [[ $(dpkg-query --show --showformat='${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
done
if ((${#missing[@]} > 0)); then
  as_root=()
  ((EUID == 0)) || as_root=(sudo)
  echo "Installing: ${missing[*]}"
  "${as_root[@]}" apt-get update
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install --yes --no-install-recommends "${missing[@]}"
fi
