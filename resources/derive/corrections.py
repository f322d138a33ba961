"""corrections.tsv: apply its single decisions, and record in it what the rules leave out."""

from collections import defaultdict

from tables import RESOURCES, Offers, Record, read_table

TABLE = "standard/corrections.tsv"
COLUMNS = ("cas", "name", "source", "key", "value", "kind", "reason")


def correct_record(record: Record, key: str, value: str) -> bool:
    """Change or drop an item of ChemSep's. Tell whether it was there."""
    if key in record.texts:
        record.texts[key] = value
        return True
    count = len(record.correlations)
    record.correlations = [curve for curve in record.correlations if curve.property != key]
    return bool(record.constants.pop(key, None) or record.groups.pop(key, None)) or len(record.correlations) < count


class Corrections:
    """The rows of kind "single" are input. Those of kind "rule" are written anew by each run."""

    def __init__(self) -> None:
        self.singles = [row for row in read_table(TABLE) if row["kind"] == "single"]
        self.verdicts: list[tuple[str, str, str, str]] = []

    def apply(self, records: dict[str, Record], offers: defaultdict[str, Offers]) -> None:
        """Apply the single decisions. One that no longer finds its item is an error."""
        for row in self.singles:
            cas, source, key, value = row["cas"], row["source"], row["key"], row["value"]
            if source == "pubchem":  # PubChem applies these itself.
                continue
            if source == "chemsep":
                found = correct_record(records[cas], key, value)
            elif source == "all":
                found = offers.pop(cas, None) is not None
            elif key == "name":
                offers[cas].names[source], found = value, True
            elif value == "take" and key in offers[cas].curves:
                offers[cas].curves[key] = [one for one in offers[cas].curves[key] if one[0].source == source]
                found = correct_record(records[cas], key, "")
            elif value == "take":
                taken = [one for one in offers[cas].constants[key] if one[1] == source]
                records[cas].constants[key], found = taken[0], True
            elif value:
                records[cas].constants[key], found = (float(value), source), True
            else:
                found = offers[cas].withdraw(source, key)
            if not found:
                raise ValueError(f"Nothing to correct: {row}")

    def leave_out(self, cas: str, source: str, key: str, reason: str) -> None:
        """Record a rule's verdict. A pair has both CAS numbers."""
        self.verdicts.append((cas, source, key, reason))

    def keep_verdicts_except(self, source: str) -> None:
        """Keep the table's verdicts on all other sources, for a run that judges only this one."""
        for row in read_table(TABLE):
            if row["kind"] == "rule" and row["source"] != source:
                self.leave_out(row["cas"], row["source"], row["key"], row["reason"])

    def write(self, names: dict[str, str]) -> None:
        """Write the table, with the verdicts on the named compounds."""
        path = RESOURCES / TABLE
        comments = [line for line in path.read_text(encoding="utf-8").splitlines() if line.startswith("#")]
        rows = [COLUMNS, *(tuple(row[column] for column in COLUMNS) for row in self.singles)]
        for cas, source, key, reason in sorted(set(self.verdicts)):
            if all(one in names for one in cas.split()):
                rows.append((cas, " / ".join(names[one] for one in cas.split()), source, key, "", "rule", reason))
        path.write_text("\n".join([*comments, *("\t".join(row) for row in rows)]) + "\n", encoding="utf-8")
