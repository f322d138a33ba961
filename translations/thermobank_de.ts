<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<context>
    <name>Tr</name>
    <message>
        <source>Column 45 must hold the phase: G, L or S. Check that the line has its 80 columns.</source>
        <translation>Spalte 45 muss die Phase enthalten: G, L oder S. Prüfen Sie, ob die Zeile ihre 80 Spalten hat.</translation>
    </message>
</context>
<context>
    <name>thermobank::Chart</name>
    <message>
        <source>The wheel zooms, dragging pans, and a double click shows all.</source>
        <translation>Das Mausrad zoomt, Ziehen verschiebt, ein Doppelklick zeigt alles.</translation>
    </message>
</context>
<context>
    <name>thermobank::Tr</name>
    <message>
        <source>This file cannot be replaced (%1). Close other programs that use it, and check your rights.</source>
        <translation>Diese Datei kann nicht ersetzt werden (%1). Schließen Sie andere Programme, die sie verwenden, und prüfen Sie Ihre Rechte.</translation>
    </message>
    <message>
        <source>The backup is restored.</source>
        <translation>Die Sicherung wurde wiederhergestellt.</translation>
    </message>
    <message>
        <source>The backup is restored. The file that it replaced is kept as %1.</source>
        <translation>Die Sicherung wurde wiederhergestellt. Die ersetzte Datei bleibt als %1 erhalten.</translation>
    </message>
    <message>
        <source>The bank&apos;s folder cannot be written, or the disk is full. Nothing was changed.</source>
        <translation>Der Ordner der Datenbank ist nicht beschreibbar, oder der Datenträger ist voll. Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>This bank has format %1, from a newer Thermobank; this one reads up to format %2. It was left untouched. Update Thermobank to open it.</source>
        <translation>Diese Datenbank hat das Format %1 einer neueren Thermobank-Version; diese Version liest bis Format %2. Die Datenbank bleibt unverändert. Aktualisieren Sie Thermobank, um sie zu öffnen.</translation>
    </message>
    <message>
        <source>This file is a %1 bank, where a %2 bank belongs. It was left untouched. Move it away.</source>
        <translation>Diese Datei ist eine Datenbank vom Typ %1, hierher gehört aber der Typ %2. Sie bleibt unverändert. Verschieben Sie sie.</translation>
    </message>
    <message>
        <source>a record does not match its checksum</source>
        <translation>ein Datensatz passt nicht zu seiner Prüfsumme</translation>
    </message>
    <message>
        <source>Component %1 was changed by someone else in the meantime (%2). Nothing was stored; look at it again and repeat your change.</source>
        <translation>Komponente %1 wurde inzwischen von jemand anderem geändert (%2). Es wurde nichts gespeichert; sehen Sie sie erneut an und wiederholen Sie Ihre Änderung.</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Kurve</translation>
    </message>
    <message>
        <source>Pool</source>
        <translation>Pool</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Benutzer</translation>
    </message>
    <message>
        <source>Someone else has changed this in the meantime. Nothing was stored; look at it again and repeat your change.</source>
        <translation>Jemand anderes hat dies inzwischen geändert. Es wurde nichts gespeichert; sehen Sie es erneut an und wiederholen Sie Ihre Änderung.</translation>
    </message>
    <message>
        <source>%1 is skipped: component %2 has its name or CAS number.</source>
        <translation>%1 wird übersprungen: Komponente %2 hat denselben Namen oder dieselbe CAS-Nummer.</translation>
    </message>
    <message>
        <source>%1 replaces component %2.</source>
        <translation>%1 ersetzt Komponente %2.</translation>
    </message>
    <message>
        <source>%1 is added as new: no single component of the %2 bank matches it, so none is replaced.</source>
        <translation>%1 wird neu hinzugefügt: Keine Komponente der Datenbank %2 passt eindeutig dazu, daher wird keine ersetzt.</translation>
    </message>
    <message>
        <source>%1 is added beside component %2, which has its name or CAS number.</source>
        <translation>%1 wird neben Komponente %2 hinzugefügt, die denselben Namen oder dieselbe CAS-Nummer hat.</translation>
    </message>
    <message>
        <source>This bank file is damaged (%1) and was left untouched. Restore a backup with File &gt; Restore, or &quot;restore&quot;; or move it away to start an empty bank.</source>
        <translation>Diese Datenbankdatei ist beschädigt (%1) und bleibt unverändert. Verwenden Sie Datei &gt; Sicherung wiederherstellen oder &quot;restore&quot;; oder verschieben Sie die Datei, um mit einer leeren Datenbank zu beginnen.</translation>
    </message>
    <message>
        <source>Another program keeps this bank locked. Nothing was changed; try again in a moment.</source>
        <translation>Ein anderes Programm sperrt diese Datenbank. Es wurde nichts geändert; versuchen Sie es gleich noch einmal.</translation>
    </message>
    <message>
        <source>This bank cannot be opened or written (%1). Nothing was changed; check your rights to the file and its folder.</source>
        <translation>Diese Datenbank kann nicht geöffnet oder beschrieben werden (%1). Es wurde nichts geändert; prüfen Sie Ihre Rechte an der Datei und ihrem Ordner.</translation>
    </message>
    <message>
        <source>The disk is full or failed (%1). Nothing was changed; free some space and try again.</source>
        <translation>Der Datenträger ist voll oder defekt (%1). Es wurde nichts geändert; geben Sie Speicherplatz frei und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Another program keeps the pool locked, so its components are missing until it is free.</source>
        <translation>Ein anderes Programm sperrt den Pool, daher fehlen seine Komponenten, bis er wieder frei ist.</translation>
    </message>
    <message>
        <source>The pool folder cannot be reached, so its components are missing. Check the path and the network.</source>
        <translation>Der Pool-Ordner ist nicht erreichbar, daher fehlen seine Komponenten. Prüfen Sie den Pfad und das Netzwerk.</translation>
    </message>
    <message>
        <source>This bank file is damaged: it is empty. Restore a backup with File &gt; Restore, or &quot;restore&quot;; or remove it to start an empty bank.</source>
        <translation>Diese Datenbankdatei ist beschädigt: Sie ist leer. Verwenden Sie Datei &gt; Sicherung wiederherstellen oder &quot;restore&quot;; oder entfernen Sie die Datei, um mit einer leeren Datenbank zu beginnen.</translation>
    </message>
    <message>
        <source>This job has user components of its own. They hide those of the work folder while it is open.</source>
        <translation>Dieses Projekt hat eigene Benutzerkomponenten. Solange es geöffnet ist, verdecken sie die des Arbeitsordners.</translation>
    </message>
    <message>
        <source>Standard components are read-only. Copy the component to the user bank, and change the copy.</source>
        <translation>Standardkomponenten sind schreibgeschützt. Kopieren Sie die Komponente in die Benutzerdatenbank, und ändern Sie die Kopie.</translation>
    </message>
    <message>
        <source>The %1 bank is read-only, because you may not write its file or folder. Ask for that right, or work on a copy.</source>
        <translation>Die Datenbank %1 ist schreibgeschützt, da Sie für ihre Datei oder ihren Ordner kein Schreibrecht haben. Bitten Sie um dieses Recht, oder arbeiten Sie mit einer Kopie.</translation>
    </message>
    <message>
        <source>No component has the ID %1. List the components to see which there are.</source>
        <translation>Keine Komponente hat die ID %1. Listen Sie die Komponenten auf, um zu sehen, welche es gibt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is ambiguous. Give one of these IDs: %2.</source>
        <translation>&quot;%1&quot; ist mehrdeutig. Geben Sie eine dieser IDs an: %2.</translation>
    </message>
    <message>
        <source>These are %1 cuts, and a job has room for %2. Blend the assays, or choose wider cuts. Nothing was stored.</source>
        <translation>Das sind %1 Schnitte, ein Projekt hat aber nur Platz für %2. Mischen Sie die Assays, oder wählen Sie breitere Schnitte. Es wurde nichts gespeichert.</translation>
    </message>
    <message>
        <source>%1 (copy)</source>
        <translation>%1 (Kopie)</translation>
    </message>
    <message>
        <source>This folder cannot be created. Choose one that you may write.</source>
        <translation>Dieser Ordner kann nicht angelegt werden. Wählen Sie einen, für den Sie Schreibrecht haben.</translation>
    </message>
    <message>
        <source>The change is stored, but no backup could be made. %1</source>
        <translation>Die Änderung ist gespeichert, aber es konnte keine Sicherung angelegt werden. %1</translation>
    </message>
    <message>
        <source>The %1 bank&apos;s ID range, %2 to %3, is full: %4 unused, %5 needed. Nothing was stored.</source>
        <translation>Der ID-Bereich der Datenbank %1, %2 bis %3, ist voll: %4 unbenutzt, %5 benötigt. Es wurde nichts gespeichert.</translation>
    </message>
    <message>
        <source>The IDs of deleted components can be used again (--reuse-ids), but an old job that names one would then get a different component.</source>
        <translation>Die IDs gelöschter Komponenten können wiederverwendet werden (--reuse-ids), aber ein altes Projekt, das eine davon nennt, erhielte dann eine andere Komponente.</translation>
    </message>
    <message>
        <source>Delete components and reuse their IDs, or use another bank or work folder.</source>
        <translation>Löschen Sie Komponenten und verwenden Sie deren IDs erneut, oder nehmen Sie eine andere Datenbank oder einen anderen Arbeitsordner.</translation>
    </message>
    <message>
        <source>%1; of the standard component with the same CAS number</source>
        <translation>%1; von der Standardkomponente mit derselben CAS-Nummer</translation>
    </message>
    <message>
        <source>Binary parameters need two different components.</source>
        <translation>Binärparameter erfordern zwei verschiedene Komponenten.</translation>
    </message>
    <message>
        <source>The pool takes only parameters between standard and pool components. Publish the component first.</source>
        <translation>Der Pool nimmt nur Parameter zwischen Standard- und Pool-Komponenten auf. Veröffentlichen Sie zuerst die Komponente.</translation>
    </message>
    <message>
        <source>This job has no property package &quot;%1&quot;. It has: %2.</source>
        <translation>Dieses Projekt hat kein Stoffdatenpaket &quot;%1&quot;. Vorhanden: %2.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>A package needs a name of up to 80 characters.</source>
        <translation>Ein Paket braucht einen Namen mit höchstens 80 Zeichen.</translation>
    </message>
    <message>
        <source>%1 has this group. Remove it there first.</source>
        <translation>%1 enthält diese Gruppe. Entfernen Sie sie zuerst dort.</translation>
    </message>
    <message>
        <source>The pool has other values for the UNIFAC group %1. Give yours another name first.</source>
        <translation>Der Pool hat andere Werte für die UNIFAC-Gruppe %1. Geben Sie Ihrer zuerst einen anderen Namen.</translation>
    </message>
    <message>
        <source>Its %1 parameters with another user component stay behind.</source>
        <translation>Die %1-Parameter mit einer anderen Benutzerkomponente werden nicht übernommen.</translation>
    </message>
    <message>
        <source>Only a user component can be published. Copy this one to the user bank first.</source>
        <translation>Nur eine Benutzerkomponente kann veröffentlicht werden. Kopieren Sie diese zuerst in die Benutzerdatenbank.</translation>
    </message>
    <message>
        <source>This exists already. Choose a new name, or an empty folder.</source>
        <translation>Dies ist bereits vorhanden. Wählen Sie einen neuen Namen oder einen leeren Ordner.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a constant. Use MW, Tb, Tm, Tc, Pc, Vc, Zc, omega, SG or a key.</source>
        <translation>&quot;%1&quot; ist keine Konstante. Verwenden Sie MW, Tb, Tm, Tc, Pc, Vc, Zc, omega, SG oder einen Schlüssel.</translation>
    </message>
    <message>
        <source>The unit must be one of %1, not &quot;%2&quot;.</source>
        <translation>Die Einheit muss eine von %1 sein, nicht &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>%1, row %2 of the curve: %3</source>
        <translation>%1, Zeile %2 der Kurve: %3</translation>
    </message>
    <message>
        <source>%1, row %2 of the gravity curve: %3</source>
        <translation>%1, Zeile %2 der Dichtekurve: %3</translation>
    </message>
    <message>
        <source>%1, row %2 of the light ends: %3</source>
        <translation>%1, Zeile %2 der Leichtsieder: %3</translation>
    </message>
    <message>
        <source>CMP does not state the unit of its energy parameters. They are taken as cal/mol, with the usual sign.</source>
        <translation>CMP gibt die Einheit seiner Energieparameter nicht an. Angenommen wird cal/mol mit dem üblichen Vorzeichen.</translation>
    </message>
    <message>
        <source>IKC does not state its equations. They are taken as %1.</source>
        <translation>IKC gibt seine Gleichungen nicht an. Angenommen wird %1.</translation>
    </message>
    <message>
        <source>%1 has the parameters %2, and no &quot;%3&quot;.</source>
        <translation>%1 hat die Parameter %2, aber kein &quot;%3&quot;.</translation>
    </message>
    <message>
        <source>%1 is the same for ij and ji. Give one number.</source>
        <translation>%1 ist für ij und ji gleich. Geben Sie nur eine Zahl an.</translation>
    </message>
    <message>
        <source>NRTL needs its α, which is c. It is usually 0.2 to 0.47.</source>
        <translation>NRTL benötigt sein α, hier c. Es liegt meist bei 0.2 bis 0.47.</translation>
    </message>
    <message>
        <source>Give the parameter %1.</source>
        <translation>Geben Sie den Parameter %1 an.</translation>
    </message>
    <message>
        <source>No mixture has parameters this large. Check their unit and convention.</source>
        <translation>Kein Gemisch hat so große Parameter. Prüfen Sie Einheit und Konvention.</translation>
    </message>
    <message>
        <source>Molecular weight</source>
        <translation>Molmasse</translation>
    </message>
    <message>
        <source>Critical temperature</source>
        <translation>Kritische Temperatur</translation>
    </message>
    <message>
        <source>Critical pressure</source>
        <translation>Kritischer Druck</translation>
    </message>
    <message>
        <source>Critical volume</source>
        <translation>Kritisches Volumen</translation>
    </message>
    <message>
        <source>Critical compressibility factor</source>
        <translation>Kritischer Realgasfaktor</translation>
    </message>
    <message>
        <source>Acentric factor</source>
        <translation>Azentrischer Faktor</translation>
    </message>
    <message>
        <source>Normal boiling point</source>
        <translation>Normalsiedepunkt</translation>
    </message>
    <message>
        <source>Melting point</source>
        <translation>Schmelzpunkt</translation>
    </message>
    <message>
        <source>Triple point temperature</source>
        <translation>Tripelpunkttemperatur</translation>
    </message>
    <message>
        <source>Triple point pressure</source>
        <translation>Tripelpunktdruck</translation>
    </message>
    <message>
        <source>Specific gravity at 60 °F</source>
        <translation>Relative Dichte bei 60 °F</translation>
    </message>
    <message>
        <source>Liquid volume at 25 °C</source>
        <translation>Flüssigkeitsvolumen bei 25 °C</translation>
    </message>
    <message>
        <source>Ideal gas heat of formation</source>
        <translation>Bildungsenthalpie, ideales Gas</translation>
    </message>
    <message>
        <source>Ideal gas Gibbs energy of formation</source>
        <translation>Gibbs-Bildungsenergie, ideales Gas</translation>
    </message>
    <message>
        <source>Ideal gas entropy at 25 °C</source>
        <translation>Entropie bei 25 °C, ideales Gas</translation>
    </message>
    <message>
        <source>Solubility parameter</source>
        <translation>Löslichkeitsparameter</translation>
    </message>
    <message>
        <source>Dipole moment</source>
        <translation>Dipolmoment</translation>
    </message>
    <message>
        <source>Heat of vaporization at the boiling point</source>
        <translation>Verdampfungsenthalpie am Siedepunkt</translation>
    </message>
    <message>
        <source>Heat of fusion at the melting point</source>
        <translation>Schmelzenthalpie am Schmelzpunkt</translation>
    </message>
    <message>
        <source>Net heating value</source>
        <translation>Heizwert</translation>
    </message>
    <message>
        <source>Gross heating value</source>
        <translation>Brennwert</translation>
    </message>
    <message>
        <source>Mean average boiling point</source>
        <translation>Gemittelter Siedepunkt (MeABP)</translation>
    </message>
    <message>
        <source>Watson K factor</source>
        <translation>Watson-K-Faktor</translation>
    </message>
    <message>
        <source>API gravity</source>
        <translation>API-Grad</translation>
    </message>
    <message>
        <source>Critical density</source>
        <translation>Kritische Dichte</translation>
    </message>
    <message>
        <source>Liquid density at 25 °C</source>
        <translation>Flüssigkeitsdichte bei 25 °C</translation>
    </message>
    <message>
        <source>Liquid volume at the boiling point</source>
        <translation>Flüssigkeitsvolumen am Siedepunkt</translation>
    </message>
    <message>
        <source>Liquid volume constant</source>
        <translation>Flüssigkeitsvolumenkonstante</translation>
    </message>
    <message>
        <source>Rackett constant</source>
        <translation>Rackett-Konstante</translation>
    </message>
    <message>
        <source>COSTALD characteristic volume</source>
        <translation>Charakteristisches Volumen (COSTALD)</translation>
    </message>
    <message>
        <source>COSTALD acentric factor</source>
        <translation>Azentrischer Faktor (COSTALD)</translation>
    </message>
    <message>
        <source>Molecular diameter (Lennard-Jones)</source>
        <translation>Moleküldurchmesser (Lennard-Jones)</translation>
    </message>
    <message>
        <source>Eps/k (Lennard-Jones)</source>
        <translation>Eps/k (Lennard-Jones)</translation>
    </message>
    <message>
        <source>Stiel polar factor</source>
        <translation>Polarfaktor nach Stiel</translation>
    </message>
    <message>
        <source>Polar parameter</source>
        <translation>Polarparameter</translation>
    </message>
    <message>
        <source>Quadrupole moment</source>
        <translation>Quadrupolmoment</translation>
    </message>
    <message>
        <source>Radius of gyration</source>
        <translation>Trägheitsradius</translation>
    </message>
    <message>
        <source>Parachor</source>
        <translation>Parachor</translation>
    </message>
    <message>
        <source>Diffusion volume (Fuller)</source>
        <translation>Diffusionsvolumen (Fuller)</translation>
    </message>
    <message>
        <source>Association parameter (Hayden-O&apos;Connell)</source>
        <translation>Assoziationsparameter (Hayden-O&apos;Connell)</translation>
    </message>
    <message>
        <source>Van der Waals volume</source>
        <translation>Van-der-Waals-Volumen</translation>
    </message>
    <message>
        <source>Van der Waals area</source>
        <translation>Van-der-Waals-Oberfläche</translation>
    </message>
    <message>
        <source>UNIQUAC volume parameter r</source>
        <translation>UNIQUAC-Volumenparameter r</translation>
    </message>
    <message>
        <source>UNIQUAC area parameter q</source>
        <translation>UNIQUAC-Oberflächenparameter q</translation>
    </message>
    <message>
        <source>UNIQUAC area parameter q&apos;</source>
        <translation>UNIQUAC-Oberflächenparameter q&apos;</translation>
    </message>
    <message>
        <source>Wilson molar volume</source>
        <translation>Wilson-Molvolumen</translation>
    </message>
    <message>
        <source>Modified acentric factor</source>
        <translation>Modifizierter azentrischer Faktor</translation>
    </message>
    <message>
        <source>MSRK parameter m</source>
        <translation>MSRK-Parameter m</translation>
    </message>
    <message>
        <source>MSRK parameter n</source>
        <translation>MSRK-Parameter n</translation>
    </message>
    <message>
        <source>API-SRK parameter S1</source>
        <translation>API-SRK-Parameter S1</translation>
    </message>
    <message>
        <source>API-SRK parameter S2</source>
        <translation>API-SRK-Parameter S2</translation>
    </message>
    <message>
        <source>Mathias-Copeman C1</source>
        <translation>Mathias-Copeman C1</translation>
    </message>
    <message>
        <source>Mathias-Copeman C2</source>
        <translation>Mathias-Copeman C2</translation>
    </message>
    <message>
        <source>Mathias-Copeman C3</source>
        <translation>Mathias-Copeman C3</translation>
    </message>
    <message>
        <source>Chao-Seader acentric factor</source>
        <translation>Azentrischer Faktor (Chao-Seader)</translation>
    </message>
    <message>
        <source>Chao-Seader solubility parameter</source>
        <translation>Löslichkeitsparameter (Chao-Seader)</translation>
    </message>
    <message>
        <source>Chao-Seader liquid volume</source>
        <translation>Flüssigkeitsvolumen (Chao-Seader)</translation>
    </message>
    <message>
        <source>ESD shape factor</source>
        <translation>ESD-Formfaktor</translation>
    </message>
    <message>
        <source>ESD dispersion energy</source>
        <translation>ESD-Dispersionsenergie</translation>
    </message>
    <message>
        <source>ESD characteristic volume</source>
        <translation>Charakteristisches Volumen (ESD)</translation>
    </message>
    <message>
        <source>ESD association energy</source>
        <translation>ESD-Assoziationsenergie</translation>
    </message>
    <message>
        <source>ESD association volume</source>
        <translation>ESD-Assoziationsvolumen</translation>
    </message>
    <message>
        <source>SAFT shape factor</source>
        <translation>SAFT-Formfaktor</translation>
    </message>
    <message>
        <source>SAFT dispersion energy</source>
        <translation>SAFT-Dispersionsenergie</translation>
    </message>
    <message>
        <source>SAFT characteristic volume</source>
        <translation>Charakteristisches Volumen (SAFT)</translation>
    </message>
    <message>
        <source>SAFT association energy</source>
        <translation>SAFT-Assoziationsenergie</translation>
    </message>
    <message>
        <source>SAFT association volume</source>
        <translation>SAFT-Assoziationsvolumen</translation>
    </message>
    <message>
        <source>Standard heat of formation, gas</source>
        <translation>Standardbildungsenthalpie, Gas</translation>
    </message>
    <message>
        <source>Standard heat of formation, liquid</source>
        <translation>Standardbildungsenthalpie, flüssig</translation>
    </message>
    <message>
        <source>Standard heat of formation, solid</source>
        <translation>Standardbildungsenthalpie, fest</translation>
    </message>
    <message>
        <source>Standard Gibbs energy of formation, gas</source>
        <translation>Standard-Gibbs-Bildungsenergie, Gas</translation>
    </message>
    <message>
        <source>Standard Gibbs energy of formation, liquid</source>
        <translation>Standard-Gibbs-Bildungsenergie, flüssig</translation>
    </message>
    <message>
        <source>Standard Gibbs energy of formation, solid</source>
        <translation>Standard-Gibbs-Bildungsenergie, fest</translation>
    </message>
    <message>
        <source>Standard entropy, liquid</source>
        <translation>Standardentropie, flüssig</translation>
    </message>
    <message>
        <source>Standard entropy, solid</source>
        <translation>Standardentropie, fest</translation>
    </message>
    <message>
        <source>Electric charge</source>
        <translation>Elektrische Ladung</translation>
    </message>
    <message>
        <source>Standard heat of formation, aqueous</source>
        <translation>Standardbildungsenthalpie, wässrig</translation>
    </message>
    <message>
        <source>Standard Gibbs energy of formation, aqueous</source>
        <translation>Standard-Gibbs-Bildungsenergie, wässrig</translation>
    </message>
    <message>
        <source>Standard entropy, aqueous</source>
        <translation>Standardentropie, wässrig</translation>
    </message>
    <message>
        <source>Standard heat capacity, aqueous</source>
        <translation>Standardwärmekapazität, wässrig</translation>
    </message>
    <message>
        <source>Born radius</source>
        <translation>Born-Radius</translation>
    </message>
    <message>
        <source>Vapor pressure</source>
        <translation>Dampfdruck</translation>
    </message>
    <message>
        <source>Heat of vaporization</source>
        <translation>Verdampfungsenthalpie</translation>
    </message>
    <message>
        <source>Ideal gas heat capacity</source>
        <translation>Wärmekapazität (id. Gas)</translation>
    </message>
    <message>
        <source>Liquid heat capacity</source>
        <translation>Wärmekapazität (flüssig)</translation>
    </message>
    <message>
        <source>Solid heat capacity</source>
        <translation>Wärmekapazität (fest)</translation>
    </message>
    <message>
        <source>Liquid density</source>
        <translation>Flüssigkeitsdichte</translation>
    </message>
    <message>
        <source>Solid density</source>
        <translation>Feststoffdichte</translation>
    </message>
    <message>
        <source>Liquid viscosity</source>
        <translation>Viskosität der Flüssigkeit</translation>
    </message>
    <message>
        <source>Vapor viscosity</source>
        <translation>Viskosität des Dampfes</translation>
    </message>
    <message>
        <source>Liquid thermal conductivity</source>
        <translation>Wärmeleitfähigkeit (flüssig)</translation>
    </message>
    <message>
        <source>Vapor thermal conductivity</source>
        <translation>Wärmeleitfähigkeit (Dampf)</translation>
    </message>
    <message>
        <source>Surface tension</source>
        <translation>Oberflächenspannung</translation>
    </message>
    <message>
        <source>Henry&apos;s constant in water</source>
        <translation>Henry-Konstante in Wasser</translation>
    </message>
    <message>
        <source>Second virial coefficient</source>
        <translation>Zweiter Virialkoeffizient</translation>
    </message>
    <message>
        <source>Sublimation pressure</source>
        <translation>Sublimationsdruck</translation>
    </message>
    <message>
        <source>Melting pressure</source>
        <translation>Schmelzdruck</translation>
    </message>
    <message>
        <source>Heat of sublimation</source>
        <translation>Sublimationsenthalpie</translation>
    </message>
    <message>
        <source>Heat of fusion</source>
        <translation>Schmelzenthalpie</translation>
    </message>
    <message>
        <source>Liquid permittivity</source>
        <translation>Permittivität der Flüssigkeit</translation>
    </message>
    <message>
        <source>Liquid refractive index</source>
        <translation>Brechungsindex (flüssig)</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a temperature-dependent property. Use one of: %2.</source>
        <translation>&quot;%1&quot; ist keine temperaturabhängige Eigenschaft. Möglich sind: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a constant. &quot;thermobank-cli keys&quot; lists the keys.</source>
        <translation>&quot;%1&quot; ist keine Konstante. &quot;thermobank-cli keys&quot; listet die Schlüssel auf.</translation>
    </message>
    <message>
        <source>%1 is too large to be held.</source>
        <translation>%1 ist zu groß zum Speichern.</translation>
    </message>
    <message>
        <source>%1 must be above zero, not %2. Check the unit, or leave it blank if it is unknown.</source>
        <translation>%1 muss größer als null sein, nicht %2. Prüfen Sie die Einheit, oder lassen Sie einen unbekannten Wert leer.</translation>
    </message>
    <message>
        <source>%1 cannot be negative, as %2 is. Leave it blank if it is unknown.</source>
        <translation>%1 darf nicht negativ sein, ist aber %2. Lassen Sie einen unbekannten Wert leer.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Synonyms</source>
        <translation>Synonyme</translation>
    </message>
    <message>
        <source>IUPAC name</source>
        <translation>IUPAC-Name</translation>
    </message>
    <message>
        <source>CAS number</source>
        <translation>CAS-Nummer</translation>
    </message>
    <message>
        <source>Molecular formula</source>
        <translation>Summenformel</translation>
    </message>
    <message>
        <source>Structural formulas</source>
        <translation>Strukturformeln</translation>
    </message>
    <message>
        <source>SMILES</source>
        <translation>SMILES</translation>
    </message>
    <message>
        <source>InChI</source>
        <translation>InChI</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>Klassen</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>Electrolyte state</source>
        <translation>Elektrolytzustand</translation>
    </message>
    <message>
        <source>Electrolyte type</source>
        <translation>Elektrolyttyp</translation>
    </message>
    <message>
        <source>%1 is limited to %2 characters. Shorten it.</source>
        <translation>Das Feld &quot;%1&quot; ist auf %2 Zeichen begrenzt. Kürzen Sie den Text.</translation>
    </message>
    <message>
        <source>A component needs a name.</source>
        <translation>Eine Komponente benötigt einen Namen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a CAS number, which looks like 64-17-5.</source>
        <translation>&quot;%1&quot; ist keine CAS-Nummer. Eine solche sieht aus wie 64-17-5.</translation>
    </message>
    <message>
        <source>The check digit of CAS number %1 does not fit the others. Look for a mistyped digit.</source>
        <translation>Die Prüfziffer der CAS-Nummer %1 passt nicht zu den übrigen Ziffern. Suchen Sie nach einem Tippfehler.</translation>
    </message>
    <message>
        <source>published</source>
        <translation>publiziert</translation>
    </message>
    <message>
        <source>entered</source>
        <translation>eingegeben</translation>
    </message>
    <message>
        <source>fitted</source>
        <translation>angepasst</translation>
    </message>
    <message>
        <source>estimated</source>
        <translation>geschätzt</translation>
    </message>
    <message>
        <source>derived</source>
        <translation>abgeleitet</translation>
    </message>
    <message>
        <source>%1 needs the critical pressure. Give it first.</source>
        <translation>%1 benötigt den kritischen Druck. Geben Sie ihn zuerst an.</translation>
    </message>
    <message>
        <source>%1 is not an equation for %2. Use one of: %3.</source>
        <translation>%1 ist keine Gleichung für &quot;%2&quot;. Möglich sind: %3.</translation>
    </message>
    <message>
        <source>%1 takes %2 coefficients, not %3. Give the missing ones, or clear the extra ones.</source>
        <translation>%1 hat %2 Koeffizienten, nicht %3. Geben Sie die fehlenden an, oder löschen Sie die überzähligen.</translation>
    </message>
    <message>
        <source>A coefficient is too large to be held.</source>
        <translation>Ein Koeffizient ist zu groß zum Speichern.</translation>
    </message>
    <message>
        <source>All coefficients are zero, which means that there is no correlation.</source>
        <translation>Alle Koeffizienten sind null; es gibt also keine Korrelation.</translation>
    </message>
    <message>
        <source>%1 needs the critical temperature. Give it first.</source>
        <translation>%1 benötigt die kritische Temperatur. Geben Sie sie zuerst an.</translation>
    </message>
    <message>
        <source>The range %1 to %2 K is impossible. It must rise, from 0 K or above.</source>
        <translation>Der Bereich %1 bis %2 K ist unmöglich. Er muss ansteigen und bei 0 K oder darüber beginnen.</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>note</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Y = A σ, A exp(σ) or A exp(σ/Tr) for B = 1, 2, 3; σ sums the pairs from F on</source>
        <translation>Y = A σ, A exp(σ) oder A exp(σ/Tr) für B = 1, 2, 3; σ summiert die Paare ab F</translation>
    </message>
    <message>
        <source>Antoine</source>
        <translation>Antoine</translation>
    </message>
    <message>
        <source>Heat capacity polynomial</source>
        <translation>Wärmekapazitätspolynom</translation>
    </message>
    <message>
        <source>Two-term viscosity</source>
        <translation>Viskosität, zwei Terme</translation>
    </message>
    <message>
        <source>Two-term surface tension</source>
        <translation>Oberflächenspannung, zwei Terme</translation>
    </message>
    <message>
        <source>Henry</source>
        <translation>Henry</translation>
    </message>
    <message>
        <source>Wagner 2.5-5</source>
        <translation>Wagner 2.5-5</translation>
    </message>
    <message>
        <source>Wagner 3-6</source>
        <translation>Wagner 3-6</translation>
    </message>
    <message>
        <source>Extended Antoine</source>
        <translation>Antoine, erweitert</translation>
    </message>
    <message>
        <source>Frost-Kalkwarf-Thodos</source>
        <translation>Frost-Kalkwarf-Thodos</translation>
    </message>
    <message>
        <source>Watson</source>
        <translation>Watson</translation>
    </message>
    <message>
        <source>Power series</source>
        <translation>Potenzreihe</translation>
    </message>
    <message>
        <source>Exponential polynomial</source>
        <translation>Exponentialpolynom</translation>
    </message>
    <message>
        <source>Line and fraction</source>
        <translation>Gerade und Bruch</translation>
    </message>
    <message>
        <source>Einstein sum</source>
        <translation>Einstein-Summe</translation>
    </message>
    <message>
        <source>Melting curve</source>
        <translation>Schmelzkurve</translation>
    </message>
    <message>
        <source>Sublimation curve</source>
        <translation>Sublimationskurve</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an equation form. Use a user equation&apos;s number, or one of: %2.</source>
        <translation>&quot;%1&quot; ist keine Gleichungsform. Verwenden Sie die Nummer einer Benutzergleichung oder eine von: %2.</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 oder %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a formula: %2. Write one such as C2H6O.</source>
        <translation>&quot;%1&quot; ist keine Formel: %2. Schreiben Sie z. B. C2H6O.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is out of place</source>
        <translation>&quot;%1&quot; steht an falscher Stelle</translation>
    </message>
    <message>
        <source>its brackets are too deep or misplaced</source>
        <translation>die Klammern sind zu tief verschachtelt oder falsch gesetzt</translation>
    </message>
    <message>
        <source>a bracket is not opened</source>
        <translation>eine öffnende Klammer fehlt</translation>
    </message>
    <message>
        <source>%1 is not an element</source>
        <translation>%1 ist kein Element</translation>
    </message>
    <message>
        <source>a bracket is not closed</source>
        <translation>eine schließende Klammer fehlt</translation>
    </message>
    <message>
        <source>it has more than %1 characters</source>
        <translation>sie hat mehr als %1 Zeichen</translation>
    </message>
    <message>
        <source>it has no atoms that can be counted</source>
        <translation>sie hat keine zählbaren Atome</translation>
    </message>
    <message>
        <source>&quot;%1&quot; could mean %2 or %3. Write one of those.</source>
        <translation>&quot;%1&quot; kann %2 oder %3 bedeuten. Schreiben Sie eines von beiden.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number. Write one such as 351.44 or 8.7e-6.</source>
        <translation>&quot;%1&quot; ist keine Zahl. Schreiben Sie z. B. 351.44 oder 8.7e-6.</translation>
    </message>
    <message>
        <source>Ideal</source>
        <translation>Ideal</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keines</translation>
    </message>
    <message>
        <source>The model is one of %1, not &quot;%2&quot;.</source>
        <translation>Das Modell muss eines von %1 sein, nicht &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>The amount of %1 cannot be negative.</source>
        <translation>Die Menge von %1 darf nicht negativ sein.</translation>
    </message>
    <message>
        <source>The feed is empty. Give the amounts of its components.</source>
        <translation>Der Zulauf ist leer. Geben Sie die Mengen seiner Komponenten an.</translation>
    </message>
    <message>
        <source>lower</source>
        <extracomment>Not shown. Translate it as &quot;keep&quot; if nouns keep their capital inside a sentence.</extracomment>
        <translation>keep</translation>
    </message>
    <message>
        <source>This line has a byte that is not UTF-8, although the rest is. Retype its special characters.</source>
        <translation>Diese Zeile enthält ein Byte, das anders als der Rest kein UTF-8 ist. Geben Sie ihre Sonderzeichen neu ein.</translation>
    </message>
    <message>
        <source>This line is neither in UTF-8 nor in the Western code page. Save the file as UTF-8.</source>
        <translation>Diese Zeile ist weder in UTF-8 noch in der westeuropäischen Codepage kodiert. Speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
        <source>This is not a text file, or its encoding is broken. Save it as UTF-8 text.</source>
        <translation>Dies ist keine Textdatei, oder ihre Kodierung ist fehlerhaft. Speichern Sie sie als UTF-8-Text.</translation>
    </message>
    <message>
        <source>The file cannot be read (%1). Check its name and your rights to it.</source>
        <translation>Die Datei kann nicht gelesen werden (%1). Prüfen Sie den Namen und Ihre Zugriffsrechte.</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>es ist ein Ordner</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB. Split it.</source>
        <translation>Die Datei überschreitet die Grenze von %1 MB. Teilen Sie sie auf.</translation>
    </message>
    <message>
        <source>The file cannot be written (%1), and is as it was. Check the folder, your rights to it and the free space.</source>
        <translation>Die Datei kann nicht geschrieben werden (%1) und bleibt unverändert. Prüfen Sie den Ordner, Ihre Zugriffsrechte und den freien Speicherplatz.</translation>
    </message>
    <message>
        <source>A group needs a name that no other has: a letter, then up to 23 letters and digits.</source>
        <translation>Eine Gruppe benötigt einen eindeutigen Namen: ein Buchstabe, dann bis zu 23 Buchstaben und Ziffern.</translation>
    </message>
    <message>
        <source>The main group is the number of a published one, or a name of your own.</source>
        <translation>Die Hauptgruppe ist die Nummer einer veröffentlichten Hauptgruppe oder ein eigener Name.</translation>
    </message>
    <message>
        <source>A group needs its formula, and an R and a Q of up to 50.</source>
        <translation>Eine Gruppe benötigt ihre Formel sowie ein R und ein Q von höchstens 50.</translation>
    </message>
    <message>
        <source>The published interactions are read-only. Add a main group of your own to try other values.</source>
        <translation>Die veröffentlichten Wechselwirkungen sind schreibgeschützt. Fügen Sie eine eigene Hauptgruppe hinzu, um andere Werte zu erproben.</translation>
    </message>
    <message>
        <source>An interaction parameter is in K, and at most 20,000.</source>
        <translation>Ein Wechselwirkungsparameter wird in K angegeben und beträgt höchstens 20000.</translation>
    </message>
    <message>
        <source>Pure number</source>
        <translation>Dimensionslos</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatur</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>Druck</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Dichte</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Energie</translation>
    </message>
    <message>
        <source>Heat capacity and entropy</source>
        <translation>Wärmekapazität und Entropie</translation>
    </message>
    <message>
        <source>Viscosity</source>
        <translation>Viskosität</translation>
    </message>
    <message>
        <source>Thermal conductivity</source>
        <translation>Wärmeleitfähigkeit</translation>
    </message>
    <message>
        <source>Molecular length</source>
        <translation>Molekulare Länge</translation>
    </message>
    <message>
        <source>Energy over Boltzmann&apos;s constant</source>
        <translation>Energie durch Boltzmann-Konstante</translation>
    </message>
    <message>
        <source>Molar area</source>
        <translation>Molare Fläche</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a unit of %2. Use one such as %3.</source>
        <translation>&quot;%1&quot; ist keine Einheit für &quot;%2&quot;. Verwenden Sie z. B. %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is on a mass basis, which needs the molecular weight. Give molecularWeight, or use %2.</source>
        <translation>&quot;%1&quot; ist massenbezogen und benötigt die Molmasse. Geben Sie molecularWeight an, oder verwenden Sie %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is too large.</source>
        <translation>&quot;%1&quot; ist zu groß.</translation>
    </message>
    <message>
        <source>User equation %1</source>
        <translation>Benutzergleichung %1</translation>
    </message>
    <message>
        <source>User equation %1 has no file UsrEqn%1.uf in the job, work or pool folder. Put it there.</source>
        <translation>Zur Benutzergleichung %1 fehlt die Datei UsrEqn%1.uf im Projekt-, Arbeits- oder Pool-Ordner. Legen Sie sie dort ab.</translation>
    </message>
    <message>
        <source>Nothing is assigned to X. End with a line such as &quot;X = A + B * T;&quot;.</source>
        <translation>X wird nichts zugewiesen. Schließen Sie mit einer Zeile wie &quot;X = A + B * T;&quot;.</translation>
    </message>
    <message>
        <source>Column %1: %2</source>
        <translation>Spalte %1: %2</translation>
    </message>
    <message>
        <source>%1 is expected here.</source>
        <translation>%1 wird hier erwartet.</translation>
    </message>
    <message>
        <source>Brackets are nested more than %1 deep.</source>
        <translation>Die Klammern sind tiefer als %1 Ebenen verschachtelt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot stand in an expression. A &quot;;&quot; may be missing before it.</source>
        <translation>&quot;%1&quot; darf nicht in einem Ausdruck stehen. Vielleicht fehlt davor ein &quot;;&quot;.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot stand in an expression. Retype it in plain characters.</source>
        <translation>&quot;%1&quot; darf nicht in einem Ausdruck stehen. Geben Sie es mit einfachen Zeichen neu ein.</translation>
    </message>
    <message>
        <source>Comparisons cannot be chained. Write &quot;250 &lt; T &amp;&amp; T &lt; 280&quot;.</source>
        <translation>Vergleiche lassen sich nicht verketten. Schreiben Sie &quot;250 &lt; T &amp;&amp; T &lt; 280&quot;.</translation>
    </message>
    <message>
        <source>%1 is used before it has a value.</source>
        <translation>%1 wird verwendet, bevor es einen Wert hat.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a declared variable or a known function. Capitals matter.</source>
        <translation>&quot;%1&quot; ist weder eine deklarierte Variable noch eine bekannte Funktion. Beachten Sie die Groß- und Kleinschreibung.</translation>
    </message>
    <message>
        <source>The expression is incomplete. Check its brackets and operators.</source>
        <translation>Der Ausdruck ist unvollständig. Prüfen Sie Klammern und Operatoren.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is out of place. Check the brackets and operators.</source>
        <translation>&quot;%1&quot; steht an falscher Stelle. Prüfen Sie Klammern und Operatoren.</translation>
    </message>
    <message>
        <source>%1 is not declared, and capitals matter. Add &quot;double %1;&quot; before this.</source>
        <translation>%1 ist nicht deklariert; Groß- und Kleinschreibung zählt. Fügen Sie davor &quot;double %1;&quot; ein.</translation>
    </message>
    <message>
        <source>%1 is given, and cannot be assigned to.</source>
        <translation>%1 ist vorgegeben und kann keinen Wert zugewiesen bekommen.</translation>
    </message>
    <message>
        <source>A name</source>
        <translation>Ein Name</translation>
    </message>
    <message>
        <source>%1 is declared already. Choose another name.</source>
        <translation>%1 ist bereits deklariert. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Statements are nested more than %1 deep.</source>
        <translation>Die Anweisungen sind tiefer als %1 Ebenen verschachtelt.</translation>
    </message>
    <message>
        <source>An assignment, &quot;double&quot; or &quot;if&quot;</source>
        <translation>Eine Zuweisung, &quot;double&quot; oder &quot;if&quot;</translation>
    </message>
    <message>
        <source>A user equation is limited to %1 characters. Shorten it.</source>
        <translation>Eine Benutzergleichung ist auf %1 Zeichen begrenzt. Kürzen Sie sie.</translation>
    </message>
    <message>
        <source>%1 (atom %2)</source>
        <translation>%1 (Atom %2)</translation>
    </message>
    <message>
        <source>%1&apos;s method does not support the element %2.</source>
        <translation>Die Methode nach %1 unterstützt das Element %2 nicht.</translation>
    </message>
    <message>
        <source>No group of %1&apos;s method covers %2.</source>
        <translation>Keine Gruppe der Methode nach %1 erfasst %2.</translation>
    </message>
    <message>
        <source>%1&apos;s method has no groups for %2.</source>
        <translation>Die Methode nach %1 hat keine Gruppen für %2.</translation>
    </message>
    <message>
        <source>From the vapor pressure curve</source>
        <translation>Aus der Dampfdruckkurve</translation>
    </message>
    <message>
        <source>From the liquid density curve</source>
        <translation>Aus der Kurve der Flüssigkeitsdichte</translation>
    </message>
    <message>
        <source>From the heat of vaporization curve</source>
        <translation>Aus der Kurve der Verdampfungsenthalpie</translation>
    </message>
    <message>
        <source>From the heat of vaporization and density curves</source>
        <translation>Aus den Kurven der Verdampfungsenthalpie und der Dichte</translation>
    </message>
    <message>
        <source>From the heat of formation of the gas</source>
        <translation>Aus der Bildungsenthalpie des Gases</translation>
    </message>
    <message>
        <source>Sum of the UNIFAC groups</source>
        <translation>Summe der UNIFAC-Gruppen</translation>
    </message>
    <message>
        <source>From the formula</source>
        <translation>Aus der Formel</translation>
    </message>
    <message>
        <source>From the API gravity</source>
        <translation>Aus dem API-Grad</translation>
    </message>
    <message>
        <source>From the density at 25 °C</source>
        <translation>Aus der Dichte bei 25 °C</translation>
    </message>
    <message>
        <source>From the critical density</source>
        <translation>Aus der kritischen Dichte</translation>
    </message>
    <message>
        <source>From the specific gravity</source>
        <translation>Aus der relativen Dichte</translation>
    </message>
    <message>
        <source>From the boiling point and specific gravity</source>
        <translation>Aus Siedepunkt und relativer Dichte</translation>
    </message>
    <message>
        <source>Tb, Tc and Pc (%1 K, %2 K, %3 bar) do not fit together like a real fluid&apos;s, so the acentric factor and what follows from it are not estimated.</source>
        <translation>Tb, Tc und Pc (%1 K, %2 K, %3 bar) passen nicht wie bei einem realen Fluid zusammen. Der azentrische Faktor und was aus ihm folgt, wird daher nicht abgeschätzt.</translation>
    </message>
    <message>
        <source>The given %1 is %2, where the estimate is %3. Check it and its unit.</source>
        <translation>Für &quot;%1&quot; ist %2 angegeben, die Abschätzung ergibt aber %3. Prüfen Sie Wert und Einheit.</translation>
    </message>
    <message>
        <source>A specific gravity of %1 is impossible. Check that it is not an API gravity or a density.</source>
        <translation>Eine relative Dichte von %1 ist unmöglich. Prüfen Sie, ob es ein API-Grad oder eine absolute Dichte ist.</translation>
    </message>
    <message>
        <source>The specific gravity and the API gravity contradict each other. Correct or clear one.</source>
        <translation>Relative Dichte und API-Grad widersprechen sich. Korrigieren oder löschen Sie einen der Werte.</translation>
    </message>
    <message>
        <source>The groups ignore the strain of a ring of three or four atoms, so the energies of formation are about 100 kJ/mol too low for each.</source>
        <translation>Die Gruppen vernachlässigen die Spannung von Drei- und Vierringen. Die Bildungsenergien sind daher je Ring um etwa 100 kJ/mol zu niedrig.</translation>
    </message>
    <message>
        <source>molecules with fewer than two carbon atoms</source>
        <translation>Moleküle mit weniger als zwei Kohlenstoffatomen</translation>
    </message>
    <message>
        <source>peroxides</source>
        <translation>Peroxide</translation>
    </message>
    <message>
        <source>carbonates</source>
        <translation>Carbonate</translation>
    </message>
    <message>
        <source>amides</source>
        <translation>Amide</translation>
    </message>
    <message>
        <source>More can be estimated from a SMILES or UNIFAC groups; or for a hydrocarbon, by its formula or the class &quot;pseudocomponent&quot;, from its boiling point and gravity.</source>
        <translation>Mehr lässt sich aus einem SMILES oder aus UNIFAC-Gruppen abschätzen; bei einem Kohlenwasserstoff (erkannt an der Formel oder der Klasse &quot;pseudocomponent&quot;) auch aus Siedepunkt und Dichte.</translation>
    </message>
    <message>
        <source>Estimated and derived constants (%1) do not follow this change. Redo them with Fill In, or &quot;fill --redo&quot;.</source>
        <translation>Abgeschätzte und abgeleitete Konstanten (%1) folgen dieser Änderung nicht. Erneuern Sie sie mit Ergänzen oder &quot;fill --redo&quot;.</translation>
    </message>
    <message>
        <source>This row has no SMILES. Give one.</source>
        <translation>Diese Zeile hat kein SMILES. Geben Sie eines an.</translation>
    </message>
    <message>
        <source>New component</source>
        <translation>Neue Komponente</translation>
    </message>
    <message>
        <source>This molecule is too large for Joback&apos;s method, whose equation for the critical point has passed its pole. Use Elliott&apos;s.</source>
        <translation>Dieses Molekül ist zu groß für die Methode nach Joback, deren Gleichung für den kritischen Punkt ihre Polstelle überschritten hat. Verwenden Sie Elliott.</translation>
    </message>
    <message>
        <source>This molecule is beyond the range of Joback&apos;s method, which ends at about 26 carbon atoms: its Tc is too high. Use Elliott&apos;s.</source>
        <translation>Dieses Molekül liegt außerhalb des Bereichs der Methode nach Joback, der bei etwa 26 Kohlenstoffatomen endet: Tc ist zu hoch. Verwenden Sie Elliott.</translation>
    </message>
    <message>
        <source>Above %1 atoms other than hydrogen, Joback&apos;s boiling point is off by over 20 % on average.</source>
        <translation>Bei mehr als %1 Atomen (ohne Wasserstoff) weicht der Siedepunkt nach Joback im Mittel um über 20 % ab.</translation>
    </message>
    <message>
        <source>With the group %1, Elliott&apos;s boiling point is off by about 15 %.</source>
        <translation>Mit der Gruppe %1 weicht der Siedepunkt nach Elliott um etwa 15 % ab.</translation>
    </message>
    <message>
        <source>Elliott&apos;s method is untested above %1 atoms other than hydrogen.</source>
        <translation>Die Methode nach Elliott ist bei mehr als %1 Atomen (ohne Wasserstoff) nicht erprobt.</translation>
    </message>
    <message>
        <source>%1&apos;s groups add up to %2, not to the molecule&apos;s %3.</source>
        <translation>Die Gruppen nach %1 ergeben %2, das Molekül ist aber %3.</translation>
    </message>
    <message>
        <source>%1&apos;s method needs a structure, or its groups.</source>
        <translation>Die Methode nach %1 benötigt eine Struktur oder ihre Gruppen.</translation>
    </message>
    <message>
        <source>The structure or groups are %1, but the formula is %2. Correct one of them.</source>
        <translation>Die Struktur oder die Gruppen ergeben %1, die Formel ist aber %2. Korrigieren Sie eine der Angaben.</translation>
    </message>
    <message>
        <source>The given molecular weight, %1, is not that of %2, which is %3. It stays, but the estimates are for %2.</source>
        <translation>Die angegebene Molmasse %1 ist nicht die von %2 (%3). Sie bleibt erhalten, aber die Abschätzungen gelten für %2.</translation>
    </message>
    <message>
        <source>The groups of the %1 estimate</source>
        <translation>Die Gruppen der Abschätzung nach %1</translation>
    </message>
    <message>
        <source>The groups give no estimate of: %1.</source>
        <translation>Die Gruppen liefern keine Abschätzung für: %1.</translation>
    </message>
    <message>
        <source>Increments are missing for %2, so there is no estimate of: %1.</source>
        <translation>Für %2 fehlen Inkremente, daher gibt es keine Abschätzung für: %1.</translation>
    </message>
    <message>
        <source>there are none</source>
        <translation>es sind keine vorhanden</translation>
    </message>
    <message>
        <source>one bond is left open, so a group is missing or one too many</source>
        <translation>eine Bindung bleibt offen, also fehlt eine Gruppe oder eine ist zu viel</translation>
    </message>
    <message>
        <source>there are too many end groups to join them all</source>
        <translation>es gibt zu viele Endgruppen, um alle zu verbinden</translation>
    </message>
    <message>
        <source>a double or triple bond has only one end</source>
        <translation>eine Doppel- oder Dreifachbindung hat nur ein Ende</translation>
    </message>
    <message>
        <source>bonds are left open, and there are no ring groups to close them. Add end groups, or use ring groups</source>
        <translation>Bindungen bleiben offen, und keine Ringgruppen schließen sie. Fügen Sie Endgruppen hinzu, oder verwenden Sie Ringgruppen</translation>
    </message>
    <message>
        <source>the ring groups do not close a ring</source>
        <translation>die Ringgruppen schließen keinen Ring</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of %2&apos;s groups. &quot;thermobank-cli groups %3&quot; lists them.</source>
        <translation>&quot;%1&quot; ist keine Gruppe nach %2. &quot;thermobank-cli groups %3&quot; listet die Gruppen auf.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a group with its count, of at most %2. Write them as in 1:3,11:4.</source>
        <translation>&quot;%1&quot; ist keine Gruppe mit ihrer Anzahl (höchstens %2). Schreiben Sie z. B. 1:3,11:4.</translation>
    </message>
    <message>
        <source>The group %1 stands for a whole molecule and has no increments, so it cannot be a building block. Use smaller groups, or copy that compound from the standard bank.</source>
        <translation>Die Gruppe %1 steht für ein ganzes Molekül und hat keine Inkremente, kann also kein Baustein sein. Verwenden Sie kleinere Gruppen, oder kopieren Sie die Verbindung aus der Standarddatenbank.</translation>
    </message>
    <message>
        <source>%1&apos;s groups do not make a molecule: %2.</source>
        <translation>Die Gruppen nach %1 ergeben kein Molekül: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid SMILES: %2.</source>
        <translation>&quot;%1&quot; ist kein gültiges SMILES: %2.</translation>
    </message>
    <message>
        <source>it must be 1 to %1 characters of ASCII, without blanks</source>
        <translation>es muss aus 1 bis %1 ASCII-Zeichen ohne Leerzeichen bestehen</translation>
    </message>
    <message>
        <source>check its brackets, ring numbers and element symbols</source>
        <translation>prüfen Sie Klammern, Ringnummern und Elementsymbole</translation>
    </message>
    <message>
        <source>A structure is limited to %1 atoms and %2 rings.</source>
        <translation>Eine Struktur ist auf %1 Atome und %2 Ringe begrenzt.</translation>
    </message>
    <message>
        <source>its aromatic atoms do not make an aromatic ring; an aromatic NH is written [nH]</source>
        <translation>die aromatischen Atome bilden keinen aromatischen Ring; ein aromatisches NH schreibt man [nH]</translation>
    </message>
    <message>
        <source>atom %1 has too many bonds, or is aromatic outside a ring</source>
        <translation>Atom %1 hat zu viele Bindungen oder ist außerhalb eines Rings aromatisch</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a salt or a mixture. The methods are for one covalent molecule; enter its data instead.</source>
        <translation>&quot;%1&quot; ist ein Salz oder ein Gemisch. Die Methoden gelten für ein einzelnes kovalentes Molekül; geben Sie stattdessen die Daten ein.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has a wildcard, an isotope or an unsupported element (%2). Give the plain molecule.</source>
        <translation>&quot;%1&quot; enthält einen Platzhalter, ein Isotop oder ein nicht unterstütztes Element (%2). Geben Sie das einfache Molekül an.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is an ion or a radical. The methods are for neutral molecules; enter its data instead.</source>
        <translation>&quot;%1&quot; ist ein Ion oder ein Radikal. Die Methoden gelten für neutrale Moleküle; geben Sie stattdessen die Daten ein.</translation>
    </message>
    <message>
        <source>it has no structure, or too large a one</source>
        <translation>sie enthält keine oder eine zu große Struktur</translation>
    </message>
    <message>
        <source>This is not a MOL file of one molecule (%1). Save it again from its drawing program.</source>
        <translation>Dies ist keine MOL-Datei eines einzelnen Moleküls (%1). Speichern Sie sie im Zeichenprogramm erneut.</translation>
    </message>
    <message>
        <source>A specific gravity of %1 is impossible for a hydrocarbon, which has 0.45 to 1.4. Check that it is not an API gravity or a density.</source>
        <translation>Eine relative Dichte von %1 ist für einen Kohlenwasserstoff (0.45 bis 1.4) unmöglich. Prüfen Sie, ob es ein API-Grad oder eine absolute Dichte ist.</translation>
    </message>
    <message>
        <source>A boiling point of %1 K is beyond these methods, which take 220 to 1300 K. Check its unit.</source>
        <translation>Ein Siedepunkt von %1 K liegt außerhalb des Bereichs dieser Methoden (220 bis 1300 K). Prüfen Sie die Einheit.</translation>
    </message>
    <message>
        <source>This boiling point and gravity give a Watson K of %1, which is impossible for a hydrocarbon. Check both, and their units.</source>
        <translation>Siedepunkt und Dichte ergeben ein Watson-K von %1, was für einen Kohlenwasserstoff unmöglich ist. Prüfen Sie beide Werte und ihre Einheiten.</translation>
    </message>
    <message>
        <source>The methods are made for boiling points above 300 K. Use the pure components for what is lighter.</source>
        <translation>Die Methoden gelten für Siedepunkte über 300 K. Verwenden Sie für Leichteres die reinen Komponenten.</translation>
    </message>
    <message>
        <source>The methods are made for a Watson K of 9.5 to 13.5. This has %1.</source>
        <translation>Die Methoden gelten für ein Watson-K von 9.5 bis 13.5. Hier beträgt es %1.</translation>
    </message>
    <message>
        <source>Above a boiling point of 920 K nothing has been measured, and all methods extrapolate.</source>
        <translation>Über einem Siedepunkt von 920 K gibt es keine Messwerte, und alle Methoden extrapolieren.</translation>
    </message>
    <message>
        <source>%1&apos;s critical constants fail above a boiling point of %2 K, so Lee and Kesler&apos;s are used.</source>
        <translation>Die kritischen Daten nach %1 versagen über einem Siedepunkt von %2 K, daher werden die nach Lee und Kesler verwendet.</translation>
    </message>
    <message>
        <source>The critical temperature, %1 K, is not above the boiling point. Check it, or choose another method.</source>
        <translation>Die kritische Temperatur, %1 K, liegt nicht über dem Siedepunkt. Prüfen Sie sie, oder wählen Sie eine andere Methode.</translation>
    </message>
    <message>
        <source>From Zc by the heat of vaporization</source>
        <translation>Aus Zc über die Verdampfungsenthalpie</translation>
    </message>
    <message>
        <source>Old API</source>
        <translation>API (alt)</translation>
    </message>
    <message>
        <source>New API</source>
        <translation>API (neu)</translation>
    </message>
    <message>
        <source>Twu&apos;s molecular weight fails at this boiling point, so Lee and Kesler&apos;s is used.</source>
        <translation>Die Molmasse nach Twu versagt bei diesem Siedepunkt, daher wird die nach Lee und Kesler verwendet.</translation>
    </message>
    <message>
        <source>This method gives no possible molecular weight here. Choose another, or give the weight.</source>
        <translation>Diese Methode liefert hier keine mögliche Molmasse. Wählen Sie eine andere, oder geben Sie die Molmasse an.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an element or ash, or its share is negative. Correct it.</source>
        <translation>&quot;%1&quot; ist weder ein Element noch Asche (ash), oder der Anteil ist negativ. Korrigieren Sie die Angabe.</translation>
    </message>
    <message>
        <source>The analysis adds up to %1 %, not 100 %. Give mass percent of the dry solid, with the rest as ash or oxygen.</source>
        <translation>Die Analyse ergibt in Summe %1 %, nicht 100 %. Geben Sie Massenprozent des trockenen Feststoffs an, den Rest als Asche (ash) oder Sauerstoff.</translation>
    </message>
    <message>
        <source>The analysis adds up to %1 %, and is scaled to 100 %.</source>
        <translation>Die Analyse ergibt in Summe %1 % und wird auf 100 % normiert.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an element with its mass percent. Write them as in C=71.6,H=5.4,ash=10.5.</source>
        <translation>&quot;%1&quot; ist kein Element mit seinem Massenanteil in Prozent. Schreiben Sie z. B. C=71.6,H=5.4,ash=10.5.</translation>
    </message>
    <message>
        <source>A heat capacity of %1 kJ/(kg K) is impossible for a solid. Give its unit.</source>
        <translation>Eine Wärmekapazität von %1 kJ/(kg K) ist für einen Feststoff unmöglich. Geben Sie die Einheit an.</translation>
    </message>
    <message>
        <source>Nominal: a mole of this solid is 100 g</source>
        <translation>Nominell: Ein Mol dieses Feststoffs sind 100 g</translation>
    </message>
    <message>
        <source>Dry analysis, mass %: %1.</source>
        <translation>Analyse (wasserfrei), Massen-%: %1.</translation>
    </message>
    <message>
        <source>From the net heating value</source>
        <translation>Aus dem Heizwert</translation>
    </message>
    <message>
        <source>This analysis gives no positive heating value, so it is not a fuel that the methods know. Give its heating value.</source>
        <translation>Diese Analyse ergibt keinen positiven Brennwert; die Methoden kennen einen solchen Brennstoff nicht. Geben Sie den Heiz- oder Brennwert an.</translation>
    </message>
    <message>
        <source>Dulong&apos;s formula reads low above 10 % oxygen. Use another method.</source>
        <translation>Die Formel nach Dulong liefert über 10 % Sauerstoff zu niedrige Werte. Verwenden Sie eine andere Methode.</translation>
    </message>
    <message>
        <source>The methods are made for coal, biomass and the like: up to 93 % C, 50 % O and 6 % N, with other elements only as ash.</source>
        <translation>Die Methoden gelten für Kohle, Biomasse und Ähnliches: bis 93 % C, 50 % O und 6 % N, andere Elemente nur als Asche.</translation>
    </message>
    <message>
        <source>The given heating value is %1 MJ/kg, where the analysis suggests %2. Check its unit.</source>
        <translation>Der Brennwert ist laut Angabe %1 MJ/kg, die Analyse lässt aber %2 erwarten. Prüfen Sie die Einheit.</translation>
    </message>
    <message>
        <source>From the gross heating value</source>
        <translation>Aus dem Brennwert</translation>
    </message>
    <message>
        <source>From the gross heating value, with the ash as inert</source>
        <translation>Aus dem Brennwert, mit inerter Asche</translation>
    </message>
    <message>
        <source>There is no heat of formation, since what the elements other than C, H, O, N and S burn to is not known.</source>
        <translation>Es gibt keine Bildungsenthalpie, da die Verbrennungsprodukte anderer Elemente als C, H, O, N und S nicht bekannt sind.</translation>
    </message>
    <message>
        <source>Kopp&apos;s rule, near 25 °C</source>
        <translation>Koppsche Regel, nahe 25 °C</translation>
    </message>
    <message>
        <source>There is no curve here. It is a table with the headings percent and T [°C], and five rows or more.</source>
        <translation>Hier steht keine Kurve. Erwartet wird eine Tabelle mit den Überschriften percent und T [°C] und mindestens fünf Zeilen.</translation>
    </message>
    <message>
        <source>These columns are not used: %1. A gravity is headed specificGravity or api.</source>
        <translation>Diese Spalten werden nicht verwendet: %1. Eine Dichte hat die Überschrift specificGravity oder api.</translation>
    </message>
    <message>
        <source>The yields are taken as the total distilled so far. If they are those of single cuts, add them up.</source>
        <translation>Die Ausbeuten werden als kumulierte Destillatmenge gelesen. Gelten sie für einzelne Schnitte, summieren Sie sie auf.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is passed over. A setting is written as &quot;# key: value&quot;.</source>
        <translation>&quot;%1&quot; wird übergangen. Eine Einstellung hat die Form &quot;# Schlüssel: Wert&quot;.</translation>
    </message>
    <message>
        <source>A curve has at most %1 rows. Thin it out.</source>
        <translation>Eine Kurve hat höchstens %1 Zeilen. Dünnen Sie sie aus.</translation>
    </message>
    <message>
        <source>The curve is one of %1, not &quot;%2&quot;. A pressure has a line of its own, such as &quot;# pressure: 10 mmHg&quot;.</source>
        <translation>Die Kurvenart ist eine von %1, nicht &quot;%2&quot;. Ein Druck steht in einer eigenen Zeile, etwa &quot;# pressure: 10 mmHg&quot;.</translation>
    </message>
    <message>
        <source>The basis is volume or mass, not &quot;%1&quot;.</source>
        <translation>Die Basis ist volume oder mass, nicht &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>A light end is written as &quot;propane = 0.5 vol%&quot;, not &quot;%1&quot;.</source>
        <translation>Ein Leichtsieder wird als &quot;propane = 0.5 vol%&quot; geschrieben, nicht als &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The light ends that are given as options take the place of all the file&apos;s.</source>
        <translation>Die als Optionen angegebenen Leichtsieder ersetzen alle Leichtsieder der Datei.</translation>
    </message>
    <message>
        <source>All light ends need the same unit, and the first is in %1.</source>
        <translation>Alle Leichtsieder brauchen dieselbe Einheit, und der erste ist in %1 angegeben.</translation>
    </message>
    <message>
        <source>The pressure has no unit. Write it as &quot;# pressure: 10 mmHg&quot;.</source>
        <translation>Der Druck hat keine Einheit. Schreiben Sie ihn als &quot;# pressure: 10 mmHg&quot;.</translation>
    </message>
    <message>
        <source>The water basis is wet or dry, not &quot;%1&quot;.</source>
        <translation>Die Wasserbasis ist wet oder dry, nicht &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>This gravity contradicts the one above it. Keep one.</source>
        <translation>Diese Dichte widerspricht der weiter oben. Behalten Sie nur eine.</translation>
    </message>
    <message>
        <source>Put &quot;# %1: X&quot; above the table, or give --%2 X, where X is one of %3.</source>
        <translation>Schreiben Sie &quot;# %1: X&quot; über die Tabelle, oder geben Sie --%2 X an; X ist einer der Werte %3.</translation>
    </message>
    <message>
        <source>What kind of curve is this?</source>
        <translation>Welche Art von Kurve ist das?</translation>
    </message>
    <message>
        <source>The basis is given as %1, but this heading says %2. Correct one.</source>
        <translation>Als Basis ist %1 angegeben, diese Überschrift nennt aber %2. Korrigieren Sie eine der Angaben.</translation>
    </message>
    <message>
        <source>Are the percentages by volume or by mass?</source>
        <translation>Sind es Volumen- oder Massenprozente?</translation>
    </message>
    <message>
        <source>In which unit are the temperatures?</source>
        <translation>In welcher Einheit sind die Temperaturen angegeben?</translation>
    </message>
    <message>
        <source>The temperatures must be in one of %1.</source>
        <translation>Die Temperaturen müssen eine dieser Einheiten haben: %1.</translation>
    </message>
    <message>
        <source>The temperatures are read in %1, against their heading.</source>
        <translation>Die Temperaturen werden entgegen ihrer Überschrift in %1 gelesen.</translation>
    </message>
    <message>
        <source>This heading says that the temperatures are at %1, but another pressure is given. Correct one.</source>
        <translation>Laut dieser Überschrift gelten die Temperaturen bei %1, es ist aber ein anderer Druck angegeben. Korrigieren Sie eine der Angaben.</translation>
    </message>
    <message>
        <source>The temperatures are taken as measured at 10 mmHg. If they are atmospheric equivalents (AET), give the pressure 760 mmHg.</source>
        <translation>Die Temperaturen gelten als bei 10 mmHg gemessen. Sind es atmosphärische Äquivalenttemperaturen (AET), geben Sie den Druck 760 mmHg an.</translation>
    </message>
    <message>
        <source>This line is taken as a comment. A setting is written as &quot;# pressure: 10 mmHg&quot; or &quot;# flow: 1000 BPSD&quot;.</source>
        <translation>Diese Zeile gilt als Kommentar. Eine Einstellung hat die Form &quot;# pressure: 10 mmHg&quot; oder &quot;# flow: 1000 BPSD&quot;.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a data point, and is passed over.</source>
        <translation>&quot;%1&quot; ist kein Datenpunkt und wird übergangen.</translation>
    </message>
    <message>
        <source>This line has more numbers than there are headings. If its commas are decimal marks, separate the columns with semicolons or tabs.</source>
        <translation>Diese Zeile hat mehr Zahlen, als es Überschriften gibt. Sind ihre Kommas Dezimalzeichen, trennen Sie die Spalten mit Semikolons oder Tabulatoren.</translation>
    </message>
    <message>
        <source>%1 is in &quot;%2&quot;, where ChemSep has &quot;%3&quot;. Convert it to that unit.</source>
        <translation>%1 ist in &quot;%2&quot; angegeben, ChemSep verwendet aber &quot;%3&quot;. Rechnen Sie in diese Einheit um.</translation>
    </message>
    <message>
        <source>It is kept as text only.</source>
        <translation>Dies bleibt nur als Text erhalten.</translation>
    </message>
    <message>
        <source>equation %1 of %2 is not known, or lacks the critical temperature, so it is kept but not evaluated.</source>
        <translation>Gleichung %1 von %2 ist unbekannt, oder ihr fehlt die kritische Temperatur; sie bleibt erhalten, wird aber nicht ausgewertet.</translation>
    </message>
    <message>
        <source>the meaning of equation %1 is inferred, not documented. Check the %2 before you use it.</source>
        <translation>Die Bedeutung von Gleichung %1 ist erschlossen, nicht dokumentiert. Prüfen Sie vor der Verwendung: %2.</translation>
    </message>
    <message>
        <source>Kept as text, and written again in a ChemSep export: %1.</source>
        <translation>Als Text erhalten und bei einem ChemSep-Export wieder geschrieben: %1.</translation>
    </message>
    <message>
        <source>ChemSep XML cannot carry: %1.</source>
        <translation>ChemSep-XML kann Folgendes nicht aufnehmen: %1.</translation>
    </message>
    <message>
        <source>CMP has no UNIFAC. Choose another activity model for the export.</source>
        <translation>CMP kennt kein UNIFAC. Wählen Sie für den Export ein anderes Aktivitätsmodell.</translation>
    </message>
    <message>
        <source>The mixture has no components.</source>
        <translation>Das Gemisch hat keine Komponenten.</translation>
    </message>
    <message>
        <source>A CMP file starts with its version number, and only version 2.0 can be read. Put &quot;2.0&quot; on the first line.</source>
        <translation>Eine CMP-Datei beginnt mit ihrer Versionsnummer, und nur Version 2.0 ist lesbar. Schreiben Sie &quot;2.0&quot; in die erste Zeile.</translation>
    </message>
    <message>
        <source>%1 takes %2 values, not %3. Separate them with commas, and write numbers with a decimal point.</source>
        <translation>%1 erwartet %2 Werte, nicht %3. Trennen Sie sie mit Kommas, und schreiben Sie Zahlen mit Dezimalpunkt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; stands where a whole number belongs. Correct it.</source>
        <translation>&quot;%1&quot; steht, wo eine ganze Zahl hingehört. Korrigieren Sie dies.</translation>
    </message>
    <message>
        <source>The limits are %1 lines of %2 characters. Split the file.</source>
        <translation>Zulässig sind höchstens %1 Zeilen mit je %2 Zeichen. Teilen Sie die Datei auf.</translation>
    </message>
    <message>
        <source>This section is out of place. A CMP file has [COUNTERS] once, and then [DATA] once.</source>
        <translation>Dieser Abschnitt steht an der falschen Stelle. Eine CMP-Datei enthält einmal [COUNTERS] und danach einmal [DATA].</translation>
    </message>
    <message>
        <source>This line has no &quot;=&quot; after its keyword. The file may be cut off; if not, complete the line.</source>
        <translation>In dieser Zeile fehlt das &quot;=&quot; nach dem Schlüsselwort. Die Datei ist vielleicht abgeschnitten; falls nicht, vervollständigen Sie die Zeile.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a keyword with values, and is passed over.</source>
        <translation>&quot;%1&quot; ist kein Schlüsselwort mit Werten und wird übergangen.</translation>
    </message>
    <message>
        <source>The file ends before its [DATA] section. It may be cut off.</source>
        <translation>Die Datei endet vor ihrem Abschnitt [DATA]. Sie ist vielleicht abgeschnitten.</translation>
    </message>
    <message>
        <source>This method needs the %1 of %2, which PPD_CriticalData does not give. Add it.</source>
        <translation>Diese Methode braucht für %2 einen Wert, der in PPD_CriticalData fehlt: %1. Ergänzen Sie ihn.</translation>
    </message>
    <message>
        <source>%1: the DIPPR heat capacity is too large to be per mole, as the format prescribes, so it is read as per kmol.</source>
        <translation>%1: Die DIPPR-Wärmekapazität ist zu groß für eine Angabe pro mol, wie sie das Format vorschreibt, und wird daher pro kmol gelesen.</translation>
    </message>
    <message>
        <source>Parameter 1 of vapor pressure method 1 is the equation number, which is 1, 2 or 3, not %1. Correct it.</source>
        <translation>Parameter 1 der Dampfdruckmethode 1 ist die Gleichungsnummer, also 1, 2 oder 3, nicht %1. Korrigieren Sie ihn.</translation>
    </message>
    <message>
        <source>%1: the vapor pressure&apos;s power term has a factor but no exponent. Give parameter %2.</source>
        <translation>%1: Der Potenzterm des Dampfdrucks hat einen Faktor, aber keinen Exponenten. Geben Sie Parameter %2 an.</translation>
    </message>
    <message>
        <source>Extended Antoine (Aspen)</source>
        <translation>Antoine, erweitert (Aspen)</translation>
    </message>
    <message>
        <source>Extended Antoine (HYSYS)</source>
        <translation>Antoine, erweitert (HYSYS)</translation>
    </message>
    <message>
        <source>Ideal gas</source>
        <translation>Ideales Gas</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not such a method of CMP. Use one of: %2.</source>
        <translation>&quot;%1&quot; ist keine CMP-Methode dieser Art. Verwenden Sie eine von: %2.</translation>
    </message>
    <message>
        <source>No NUM_CompID line lists the component %1. Add one, or correct the number.</source>
        <translation>Keine NUM_CompID-Zeile nennt die Komponente %1. Fügen Sie eine hinzu, oder korrigieren Sie die Nummer.</translation>
    </message>
    <message>
        <source>This ordinal number is listed twice. Number the components from 1.</source>
        <translation>Diese laufende Nummer kommt zweimal vor. Nummerieren Sie die Komponenten ab 1.</translation>
    </message>
    <message>
        <source>NUM_Components is %1, but %2 NUM_CompID lines list components. Make them agree.</source>
        <translation>NUM_Components ist %1, aber %2 NUM_CompID-Zeilen nennen Komponenten. Gleichen Sie die Angaben an.</translation>
    </message>
    <message>
        <source>NUM_Properties is %1, but NUM_PropID lines list %2.</source>
        <translation>NUM_Properties ist %1, aber die NUM_PropID-Zeilen nennen %2.</translation>
    </message>
    <message>
        <source>The ID %1 is listed twice. Give each component its own.</source>
        <translation>Die ID %1 kommt zweimal vor. Geben Sie jeder Komponente eine eigene.</translation>
    </message>
    <message>
        <source>Property %1 has no method %2. The methods are numbered 1 to 4.</source>
        <translation>Eigenschaft %1 hat keine Methode %2. Die Methoden sind von 1 bis 4 nummeriert.</translation>
    </message>
    <message>
        <source>%1: the acentric factor is 0. Clear it if that stands for unknown.</source>
        <translation>%1: Der azentrische Faktor ist 0. Löschen Sie ihn, falls das für unbekannt steht.</translation>
    </message>
    <message>
        <source>%1: PPD_CriticalDat2 is kept as it is, since the format leaves its units and conditions open.</source>
        <translation>%1: PPD_CriticalDat2 bleibt unverändert erhalten, da das Format Einheiten und Bedingungen offenlässt.</translation>
    </message>
    <message>
        <source>Parameter %1 is below 1, or was given before with another value. Correct or remove it.</source>
        <translation>Die Parameternummer %1 ist kleiner als 1 oder kam schon mit einem anderen Wert vor. Korrigieren oder entfernen Sie den Parameter.</translation>
    </message>
    <message>
        <source>These parameters are for property %1, but no PPD_PropertyMethod line says by which method. Add one.</source>
        <translation>Diese Parameter gehören zu Eigenschaft %1, aber keine PPD_PropertyMethod-Zeile nennt die Methode. Fügen Sie eine hinzu.</translation>
    </message>
    <message>
        <source>%1 has matrices 1 to %2. Correct the third value.</source>
        <translation>%1 hat die Matrizen 1 bis %2. Korrigieren Sie den dritten Wert.</translation>
    </message>
    <message>
        <source>This matrix should be symmetric, but its two values differ. Both are stored.</source>
        <translation>Diese Matrix sollte symmetrisch sein, aber ihre beiden Werte unterscheiden sich. Beide werden gespeichert.</translation>
    </message>
    <message>
        <source>%1: the format does not define method %2 of property %3, so its parameters are kept but not evaluated.</source>
        <translation>%1: Das Format definiert Methode %2 der Eigenschaft %3 nicht; ihre Parameter bleiben erhalten, werden aber nicht ausgewertet.</translation>
    </message>
    <message>
        <source>The keyword %1 is unknown or in the wrong section, and is ignored, as the format prescribes.</source>
        <translation>Das Schlüsselwort %1 ist unbekannt oder steht im falschen Abschnitt und wird ignoriert, wie es das Format vorschreibt.</translation>
    </message>
    <message>
        <source>The component %1 is listed, but has neither a name nor data. The file may be cut off.</source>
        <translation>Die Komponente %1 ist aufgeführt, hat aber weder Namen noch Daten. Die Datei ist vielleicht abgeschnitten.</translation>
    </message>
    <message>
        <source>%1, %2: its parameters are absent, zero or not evaluated, so it is missing.</source>
        <translation>%1, %2: Die Parameter fehlen, sind null oder werden nicht ausgewertet, daher fehlt die Eigenschaft.</translation>
    </message>
    <message>
        <source>The %1 of %2 cannot be refitted to a method of CMP. Nothing was written. Check its curve, or leave the component out.</source>
        <translation>%2, %1: Die Neuanpassung an eine CMP-Methode ist nicht möglich. Es wurde nichts geschrieben. Prüfen Sie die Kurve, oder lassen Sie die Komponente weg.</translation>
    </message>
    <message>
        <source>%1, %2: CMP needs a range and none is stated, so the usual %3 to %4 K is written.</source>
        <translation>%1, %2: CMP braucht einen Bereich, und keiner ist angegeben; daher wird der übliche von %3 bis %4 K geschrieben.</translation>
    </message>
    <message>
        <source>The range of the %1</source>
        <translation>Bereich (%1)</translation>
    </message>
    <message>
        <source>Kept parameters of property %1</source>
        <translation>Beibehaltene Parameter der Eigenschaft %1</translation>
    </message>
    <message>
        <source>%1 parameters</source>
        <translation>%1-Parameter</translation>
    </message>
    <message>
        <source>%1 of the %2 pairs have no %3 parameters. A program that reads the file takes them as zero.</source>
        <translation>%1 der %2 Paare haben keine %3-Parameter. Ein Programm, das die Datei liest, setzt sie zu null.</translation>
    </message>
    <message>
        <source>kept as imported</source>
        <translation>wie importiert</translation>
    </message>
    <message>
        <source>The file uses enthalpy method %1, vapor pressure method %2 and equation of state %3.</source>
        <translation>Die Datei verwendet Enthalpiemethode %1, Dampfdruckmethode %2 und Zustandsgleichung %3.</translation>
    </message>
    <message>
        <source>These are missing, and stand as 0 in PPD_CriticalData, which has no other way to say so: %1.</source>
        <translation>Diese Werte fehlen und stehen als 0 in PPD_CriticalData, das dies nicht anders ausdrücken kann: %1.</translation>
    </message>
    <message>
        <source>CMP cannot carry: %1.</source>
        <translation>CMP kann Folgendes nicht aufnehmen: %1.</translation>
    </message>
    <message>
        <source>%1, %2: written as %3 %4.</source>
        <translation>%1, %2: geschrieben als %3, %4.</translation>
    </message>
    <message>
        <source>Do not use it outside that: over the curve&apos;s whole range, %1 to %2 K, it is off by up to %3.</source>
        <translation>Verwenden Sie die Gleichung nicht außerhalb davon: Im ganzen Bereich der Kurve, %1 bis %2 K, weicht sie um bis zu %3 ab.</translation>
    </message>
    <message>
        <source>Its source: %1.</source>
        <translation>Quelle: %1.</translation>
    </message>
    <message>
        <source>%1 cannot be exported, and nothing was written. %2</source>
        <translation>%1 kann nicht exportiert werden, und es wurde nichts geschrieben. %2</translation>
    </message>
    <message>
        <source>%1 lacks %2</source>
        <translation>bei %1 fehlt %2</translation>
    </message>
    <message>
        <source>Correlations that are not in use</source>
        <translation>Nicht verwendete Korrelationen</translation>
    </message>
    <message>
        <source>Measured points</source>
        <translation>Messpunkte</translation>
    </message>
    <message>
        <source>Uncertainties</source>
        <translation>Unsicherheiten</translation>
    </message>
    <message>
        <source>%1 groups</source>
        <translation>%1-Gruppen</translation>
    </message>
    <message>
        <source>Text kept from a file in the format %1</source>
        <translation>Beibehaltener Text aus einer Datei im Format %1</translation>
    </message>
    <message>
        <source>The choice of estimation methods</source>
        <translation>Auswahl der Abschätzungsmethoden</translation>
    </message>
    <message>
        <source>The origin and source of each value</source>
        <translation>Herkunft und Quelle jedes Werts</translation>
    </message>
    <message>
        <source>Binary parameters with components that are not exported</source>
        <translation>Binärparameter mit nicht exportierten Komponenten</translation>
    </message>
    <message>
        <source>Binary parameters from a file in the format %1</source>
        <translation>Binärparameter aus einer Datei im Format %1</translation>
    </message>
    <message>
        <source>%1 (%2 components)</source>
        <translation>%1 (%2 Komponenten)</translation>
    </message>
    <message>
        <source>IKC (IK-CAPE PPDX)</source>
        <translation>IKC (IK-CAPE PPDX)</translation>
    </message>
    <message>
        <source>CMP (CPI component file)</source>
        <translation>CMP (CPI-Komponentendatei)</translation>
    </message>
    <message>
        <source>ThermoPack fluid JSON</source>
        <translation>ThermoPack-Fluid-JSON</translation>
    </message>
    <message>
        <source>ChemSep XML</source>
        <translation>ChemSep-XML</translation>
    </message>
    <message>
        <source>ThermoML</source>
        <translation>ThermoML</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>CSV-Tabelle</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a format that can be written. Use one of: %2.</source>
        <translation>&quot;%1&quot; ist kein Format, das geschrieben werden kann. Verwenden Sie eines von: %2.</translation>
    </message>
    <message>
        <source>The file is empty. Save it again from its source.</source>
        <translation>Die Datei ist leer. Speichern Sie sie erneut aus ihrer Quelle.</translation>
    </message>
    <message>
        <source>This %1 file defines no components. Check that it is complete.</source>
        <translation>Diese Datei (%1) definiert keine Komponenten. Prüfen Sie, ob sie vollständig ist.</translation>
    </message>
    <message>
        <source>This format takes a file for each component, and this one exists already. Nothing was written; move it, or choose another name.</source>
        <translation>Dieses Format braucht eine Datei je Komponente, und diese ist bereits vorhanden. Es wurde nichts geschrieben; verschieben Sie sie, oder wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Choose one of the file&apos;s series: %1.</source>
        <translation>Wählen Sie eine der Messreihen der Datei: %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; closes no block. Remove it, or add the line that opens the block.</source>
        <translation>&quot;%1&quot; schließt keinen Block. Entfernen Sie es, oder ergänzen Sie die Zeile, die den Block öffnet.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; stands where the %2 block of line %3 is still open. Close that with &quot;END %2&quot;.</source>
        <translation>&quot;%1&quot; steht, wo der %2-Block aus Zeile %3 noch offen ist. Schließen Sie ihn mit &quot;END %2&quot;.</translation>
    </message>
    <message>
        <source>This END names &quot;%1&quot;, but closes &quot;%2&quot;.</source>
        <translation>Dieses END nennt &quot;%1&quot;, schließt aber &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>The file ends inside the %1 block that starts here. It may be cut off; if not, add &quot;END %1&quot;.</source>
        <translation>Die Datei endet innerhalb des %1-Blocks, der hier beginnt. Sie ist vielleicht abgeschnitten; falls nicht, ergänzen Sie &quot;END %1&quot;.</translation>
    </message>
    <message>
        <source>A quotation mark is not closed. Close it on the same line.</source>
        <translation>Ein Anführungszeichen ist nicht geschlossen. Schließen Sie es in derselben Zeile.</translation>
    </message>
    <message>
        <source>%1 takes %2 coefficients, not %3. Give the missing ones, or remove the extra ones.</source>
        <translation>%1 erwartet %2 Koeffizienten, nicht %3. Geben Sie die fehlenden an, oder entfernen Sie die überzähligen.</translation>
    </message>
    <message>
        <source>%1: programs disagree on the sign of KIRCHHOFF&apos;s ln T term. It is read as %2, which fits the boiling or critical point better.</source>
        <translation>%1: Das Vorzeichen des ln-T-Terms von KIRCHHOFF ist je nach Programm verschieden. Er wird als %2 gelesen, was besser zum Siedepunkt oder kritischen Punkt passt.</translation>
    </message>
    <message>
        <source>%1: programs disagree on the sign of KIRCHHOFF&apos;s ln T term, and nothing here settles it. It is read as %2; check a value.</source>
        <translation>%1: Das Vorzeichen des ln-T-Terms von KIRCHHOFF ist je nach Programm verschieden und lässt sich hier nicht klären. Er wird als %2 gelesen; prüfen Sie einen Wert.</translation>
    </message>
    <message>
        <source>A function cannot give a gauge pressure. Use an absolute unit.</source>
        <translation>Eine Funktion kann keinen Überdruck liefern. Verwenden Sie eine Absolutdruckeinheit.</translation>
    </message>
    <message>
        <source>Text kept from %1 is left out where it names a component that is not exported, or repeats a label: %2.</source>
        <translation>Beibehaltener Text aus %1 wird weggelassen, wo er eine nicht exportierte Komponente nennt oder eine Bezeichnung wiederholt: %2.</translation>
    </message>
    <message>
        <source>There is no VERSION statement. The file is read as PPDX 1.9.</source>
        <translation>Die Anweisung VERSION fehlt. Die Datei wird als PPDX 1.9 gelesen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a release of PPDX 1, which is what can be read. Export the data as release 1.9.</source>
        <translation>&quot;%1&quot; ist keine Version von PPDX 1, und nur dieses ist lesbar. Exportieren Sie die Daten als Version 1.9.</translation>
    </message>
    <message>
        <source>Each CID needs a name of its own, and &quot;%1&quot; is empty or taken. Rename it.</source>
        <translation>Jede CID braucht einen eigenen Namen, und &quot;%1&quot; ist leer oder vergeben. Benennen Sie sie um.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has its twelve significant characters in common with another CID. They are told apart by their whole names.</source>
        <translation>&quot;%1&quot; stimmt in den zwölf signifikanten Zeichen mit einer anderen CID überein. Beide werden am vollständigen Namen unterschieden.</translation>
    </message>
    <message>
        <source>STRUCTURE needs a method, then pairs of a group and its count. Complete the line.</source>
        <translation>STRUCTURE braucht eine Methode und danach Paare aus Gruppe und Anzahl. Vervollständigen Sie die Zeile.</translation>
    </message>
    <message>
        <source>The group method &quot;%1&quot; is not part of the format. Its groups are stored.</source>
        <translation>Die Gruppenmethode &quot;%1&quot; gehört nicht zum Format. Ihre Gruppen werden gespeichert.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a statement, and is passed over.</source>
        <translation>&quot;%1&quot; ist keine Anweisung und wird übergangen.</translation>
    </message>
    <message>
        <source>Release 1.5 replaced %1 by DEN with a phase. The line is kept as it is.</source>
        <translation>Version 1.5 hat %1 durch DEN mit einer Phase ersetzt. Die Zeile bleibt unverändert erhalten.</translation>
    </message>
    <message>
        <source>Kept as text, and written again when these components are exported as IKC: parts of %1.</source>
        <translation>Als Text erhalten und beim Export dieser Komponenten als IKC wieder geschrieben: Teile von %1.</translation>
    </message>
    <message>
        <source>This %1 has no %2 statement. Add one.</source>
        <translation>Diesem %1-Block fehlt die Anweisung %2. Fügen Sie sie hinzu.</translation>
    </message>
    <message>
        <source>UNIT must give one unit for each of the %1 properties. Put a unit with blanks in quotes, and write &quot;-&quot; for none.</source>
        <translation>UNIT muss für jede der %1 Eigenschaften eine Einheit angeben. Setzen Sie Einheiten mit Leerzeichen in Anführungszeichen, und schreiben Sie &quot;-&quot; für keine.</translation>
    </message>
    <message>
        <source>DATA has more values than the %1 properties. Put each point on a line of its own.</source>
        <translation>DATA hat mehr Werte als die %1 Eigenschaften. Schreiben Sie jeden Punkt in eine eigene Zeile.</translation>
    </message>
    <message>
        <source>the equation of %1 is not known</source>
        <translation>die Gleichung von %1 ist unbekannt</translation>
    </message>
    <message>
        <source>%1, with the phase given, is not a property here</source>
        <translation>%1 ist mit der angegebenen Phase hier keine Eigenschaft</translation>
    </message>
    <message>
        <source>it is not a function of temperature alone</source>
        <translation>es ist keine Funktion allein der Temperatur</translation>
    </message>
    <message>
        <source>it is per mass, and the component has no molecular weight</source>
        <translation>es ist massenbezogen, und die Komponente hat keine Molmasse</translation>
    </message>
    <message>
        <source>%1 has no unit. Give one, such as %2.</source>
        <translation>%1 hat keine Einheit. Geben Sie eine an, etwa %2.</translation>
    </message>
    <message>
        <source>there is no such constant here</source>
        <translation>eine solche Konstante gibt es hier nicht</translation>
    </message>
    <message>
        <source>%1: %2 is given again. The first value is used, and this one is left out.</source>
        <translation>%1: %2 ist nochmals angegeben. Der erste Wert wird verwendet, dieser wird weggelassen.</translation>
    </message>
    <message>
        <source>%1: %2 of set &quot;%3&quot; is kept as text, beside the value in use.</source>
        <translation>%1: %2 aus dem Satz &quot;%3&quot; bleibt neben dem verwendeten Wert als Text erhalten.</translation>
    </message>
    <message>
        <source>%1: %2 is taken from set &quot;%3&quot;, as there is no basic version.</source>
        <translation>%1: %2 wird dem Satz &quot;%3&quot; entnommen, da es keine Basisversion gibt.</translation>
    </message>
    <message>
        <source>METHOD has no name. Give one, such as NRTL.</source>
        <translation>METHOD hat keinen Namen. Geben Sie einen an, etwa NRTL.</translation>
    </message>
    <message>
        <source>The method &quot;%1&quot; is not part of the format, nor declared in PRIVATE. Its parameters are stored.</source>
        <translation>Die Methode &quot;%1&quot; gehört nicht zum Format und ist nicht in PRIVATE deklariert. Ihre Parameter werden gespeichert.</translation>
    </message>
    <message>
        <source>The component &quot;%1&quot; is not defined. Add a CID block for it to COMP-DEF, or correct the name.</source>
        <translation>Die Komponente &quot;%1&quot; ist nicht definiert. Ergänzen Sie in COMP-DEF einen CID-Block für sie, oder korrigieren Sie den Namen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is taken for &quot;%2&quot;, although case counts in names.</source>
        <translation>&quot;%1&quot; wird als &quot;%2&quot; gelesen, obwohl bei Namen die Groß- und Kleinschreibung zählt.</translation>
    </message>
    <message>
        <source>The quality key &quot;%1&quot; is not defined.</source>
        <translation>Der Qualitätsschlüssel &quot;%1&quot; ist nicht definiert.</translation>
    </message>
    <message>
        <source>The source key &quot;%1&quot; is not defined.</source>
        <translation>Der Quellenschlüssel &quot;%1&quot; ist nicht definiert.</translation>
    </message>
    <message>
        <source>it is not part of the format, nor declared in PRIVATE</source>
        <translation>es gehört nicht zum Format und ist nicht in PRIVATE deklariert</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is kept as text only: %2.</source>
        <translation>&quot;%1&quot; bleibt nur als Text erhalten: %2.</translation>
    </message>
    <message>
        <source>A statement has more than %1 fields. Look for lost line breaks.</source>
        <translation>Eine Anweisung hat mehr als %1 Felder. Suchen Sie nach verlorenen Zeilenumbrüchen.</translation>
    </message>
    <message>
        <source>This line continues a statement, but there is none before it. Remove the &quot;&amp;&quot;.</source>
        <translation>Diese Zeile setzt eine Anweisung fort, aber davor steht keine. Entfernen Sie das &quot;&amp;&quot;.</translation>
    </message>
    <message>
        <source>The file has more than %1 statements. Split it.</source>
        <translation>Die Datei hat mehr als %1 Anweisungen. Teilen Sie sie auf.</translation>
    </message>
    <message>
        <source>This is the first line longer than the format&apos;s 80 characters. Such lines are read whole.</source>
        <translation>Dies ist die erste Zeile, die länger ist als die 80 Zeichen des Formats. Solche Zeilen werden vollständig gelesen.</translation>
    </message>
    <message>
        <source>Comments, of which this is the first, are not kept.</source>
        <translation>Kommentare bleiben nicht erhalten; dies ist der erste.</translation>
    </message>
    <message>
        <source>IKC cannot carry: %1.</source>
        <translation>IKC kann Folgendes nicht aufnehmen: %1.</translation>
    </message>
    <message>
        <source>IKC has no place for these, so they stand under private keywords, which only Thermobank reads: %1.</source>
        <translation>IKC sieht diese Angaben nicht vor, daher stehen sie unter privaten Schlüsselwörtern, die nur Thermobank liest: %1.</translation>
    </message>
    <message>
        <source>The source of the groups</source>
        <translation>Quelle der Gruppen</translation>
    </message>
    <message>
        <source>%1, in a form that is not in use</source>
        <translation>%1, in einer nicht verwendeten Form</translation>
    </message>
    <message>
        <source>The settings of fits</source>
        <translation>Einstellungen der Anpassungen</translation>
    </message>
    <message>
        <source>Measured points of %1</source>
        <translation>Messpunkte (%1)</translation>
    </message>
    <message>
        <source>Weights and excluded points</source>
        <translation>Gewichte und ausgeschlossene Punkte</translation>
    </message>
    <message>
        <source>%1, %2: the curve %3. Check it before you use it.</source>
        <translation>%1, %2: Die Kurve %3. Prüfen Sie sie vor der Verwendung.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number in this format. Write it with a decimal point and without grouping.</source>
        <translation>&quot;%1&quot; ist in diesem Format keine Zahl. Schreiben Sie sie mit Dezimalpunkt und ohne Tausendertrennzeichen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; stands where a number belongs. Correct it.</source>
        <translation>&quot;%1&quot; steht, wo eine Zahl hingehört. Korrigieren Sie dies.</translation>
    </message>
    <message>
        <source>%1: %2 is zero, and is taken as missing.</source>
        <translation>%1: %2 ist null und gilt als fehlend.</translation>
    </message>
    <message>
        <source>%1: all coefficients are zero, so it is taken as missing.</source>
        <translation>%1: Alle Koeffizienten sind null, daher gilt die Korrelation als fehlend.</translation>
    </message>
    <message>
        <source>%1: the range %2 to %3 K is impossible, so it is taken as unknown.</source>
        <translation>%1: Der Bereich %2 bis %3 K ist unmöglich und gilt daher als unbekannt.</translation>
    </message>
    <message>
        <source>A row has more than %1 cells. Put each point or component on a line of its own.</source>
        <translation>Eine Zeile hat mehr als %1 Zellen. Schreiben Sie jeden Punkt oder jede Komponente in eine eigene Zeile.</translation>
    </message>
    <message>
        <source>A quotation mark is not closed. Close it, or remove it.</source>
        <translation>Ein Anführungszeichen ist nicht geschlossen. Schließen oder entfernen Sie es.</translation>
    </message>
    <message>
        <source>The table has more than a million rows. Thin it out.</source>
        <translation>Die Tabelle hat mehr als eine Million Zeilen. Dünnen Sie sie aus.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number. Correct it, or start the line with # to leave it out.</source>
        <translation>&quot;%1&quot; ist keine Zahl. Korrigieren Sie dies, oder beginnen Sie die Zeile mit #, um sie auszulassen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is ambiguous: it is %2 with a decimal point and %3 with a decimal comma. State the decimal mark (--decimal point or --decimal comma).</source>
        <translation>&quot;%1&quot; ist mehrdeutig: mit Dezimalpunkt ist es %2, mit Dezimalkomma %3. Geben Sie das Dezimalzeichen an (--decimal point oder --decimal comma).</translation>
    </message>
    <message>
        <source>This line starts with #, and is passed over as a comment. If that is a name, put an apostrophe before it.</source>
        <translation>Diese Zeile beginnt mit # und wird als Kommentar übergangen. Ist das ein Name, setzen Sie einen Apostroph davor.</translation>
    </message>
    <message>
        <source>This line has more cells than there are headings. Put quotation marks around a name or number that holds the separator.</source>
        <translation>Diese Zeile hat mehr Zellen, als es Überschriften gibt. Setzen Sie Namen oder Zahlen, die das Trennzeichen enthalten, in Anführungszeichen.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; is not understood, and is left out. &quot;thermobank-cli keys&quot; lists the headings.</source>
        <translation>Die Spalte &quot;%1&quot; wird nicht erkannt und weggelassen. &quot;thermobank-cli keys&quot; listet die Überschriften auf.</translation>
    </message>
    <message>
        <source>%1 has coefficients but no equation. Give it in the column &quot;%1.equation&quot;.</source>
        <translation>%1 hat Koeffizienten, aber keine Gleichung. Geben Sie sie in der Spalte &quot;%1.equation&quot; an.</translation>
    </message>
    <message>
        <source>Coefficient %1 of %2 is blank, but later ones are given. Fill it in.</source>
        <translation>Koeffizient %1 von %2 ist leer, spätere sind aber angegeben. Tragen Sie ihn ein.</translation>
    </message>
    <message>
        <source>The table must have from 1 to %1 rows under its headings, not %2.</source>
        <translation>Die Tabelle muss unter ihren Überschriften 1 bis %1 Zeilen haben, nicht %2.</translation>
    </message>
    <message>
        <source>The table cannot carry: %1.</source>
        <translation>Die Tabelle kann Folgendes nicht aufnehmen: %1.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; is not %2, which is what is being fitted. Name its property with --property, or in the window choose Clear first.</source>
        <translation>Die Spalte &quot;%1&quot; enthält nicht die Eigenschaft, die angepasst wird (%2). Geben Sie ihre Eigenschaft mit --property an, oder wählen Sie im Fenster zuerst Leeren.</translation>
    </message>
    <message>
        <source>a known property</source>
        <translation>eine bekannte Eigenschaft</translation>
    </message>
    <message>
        <source> or </source>
        <translation> oder </translation>
    </message>
    <message>
        <source>There are no data points: no line has a temperature and a value. Put two columns of numbers under headings such as &quot;T [K],P [kPa]&quot;.</source>
        <translation>Es gibt keine Datenpunkte: Keine Zeile hat eine Temperatur und einen Wert. Schreiben Sie zwei Zahlenspalten unter Überschriften wie &quot;T [K],P [kPa]&quot;.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; is not used.</source>
        <translation>Die Spalte &quot;%1&quot; wird nicht verwendet.</translation>
    </message>
    <message>
        <source>The number of terms must be a whole number above zero, not &quot;%1&quot;.</source>
        <translation>Die Anzahl der Terme muss eine ganze Zahl über null sein, nicht &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The temperature column has no unit. Put it in the heading, as in &quot;T [°C]&quot;, or give --t-unit.</source>
        <translation>Die Temperaturspalte hat keine Einheit. Schreiben Sie sie in die Überschrift, etwa &quot;T [°C]&quot;, oder geben Sie --t-unit an.</translation>
    </message>
    <message>
        <source>The column of values has no unit. Put it in the heading, as in &quot;%1 [%2]&quot;, or give --unit.</source>
        <translation>Die Wertespalte hat keine Einheit. Schreiben Sie sie in die Überschrift, etwa &quot;%1 [%2]&quot;, oder geben Sie --unit an.</translation>
    </message>
    <message>
        <source>A second row of headings starts here. Put each table in a file of its own, or remove the row if the units are the same.</source>
        <translation>Hier beginnt eine zweite Überschriftenzeile. Speichern Sie jede Tabelle in einer eigenen Datei, oder entfernen Sie die Zeile, wenn die Einheiten gleich sind.</translation>
    </message>
    <message>
        <source>A number on this line is too large.</source>
        <translation>Eine Zahl in dieser Zeile ist zu groß.</translation>
    </message>
    <message>
        <source>The decimal mark is &quot;point&quot; or &quot;comma&quot;, not &quot;%1&quot;.</source>
        <translation>Das Dezimalzeichen ist &quot;point&quot; oder &quot;comma&quot;, nicht &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 bei %2</translation>
    </message>
    <message>
        <source>%1 estimated</source>
        <translation>%1 abgeschätzt</translation>
    </message>
    <message>
        <source>Entity declarations are not accepted.</source>
        <translation>Entity-Deklarationen sind nicht zulässig.</translation>
    </message>
    <message>
        <source>The limits are %1 levels of nesting and %2 elements.</source>
        <translation>Zulässig sind höchstens %1 Verschachtelungsebenen und %2 Elemente.</translation>
    </message>
    <message>
        <source>The XML cannot be read. %1 Correct the file, or save it again from its source.</source>
        <translation>Das XML kann nicht gelesen werden. %1 Korrigieren Sie die Datei, oder speichern Sie sie erneut aus ihrer Quelle.</translation>
    </message>
    <message>
        <source>%1 above %2 bar</source>
        <translation>%1 über %2 bar</translation>
    </message>
    <message>
        <source>mixtures</source>
        <translation>Gemische</translation>
    </message>
    <message>
        <source>The file has no series of a pure component&apos;s property against temperature alone. It holds: %1.</source>
        <translation>Die Datei hat keine Messreihe einer Reinstoffeigenschaft als Funktion allein der Temperatur. Sie enthält: %1.</translation>
    </message>
    <message>
        <source>Left out, since they are not properties of a pure component against temperature alone: %1.</source>
        <translation>Weggelassen, da es keine Reinstoffeigenschaften als Funktion allein der Temperatur sind: %1.</translation>
    </message>
    <message>
        <source>The file has critical constants but no series to fit. Import it instead.</source>
        <translation>Die Datei enthält kritische Daten, aber keine Messreihe zum Anpassen. Importieren Sie sie stattdessen.</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; occurs twice in one block. This one is kept as &quot;%1-%2&quot;.</source>
        <translation>Der Schlüssel &quot;%1&quot; kommt in einem Block zweimal vor. Dieser bleibt als &quot;%1-%2&quot; erhalten.</translation>
    </message>
    <message>
        <source>The JSON cannot be read: %1. Correct it, or save the file again from its source.</source>
        <translation>Das JSON kann nicht gelesen werden: %1. Korrigieren Sie es, oder speichern Sie die Datei erneut aus ihrer Quelle.</translation>
    </message>
    <message>
        <source>This JSON is not a ThermoPack fluid: it lacks &quot;ident&quot; or &quot;mol_weight&quot;. Import one fluid file at a time.</source>
        <translation>Dieses JSON ist kein ThermoPack-Fluid: &quot;ident&quot; oder &quot;mol_weight&quot; fehlt. Importieren Sie jeweils nur eine Fluiddatei.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in &quot;%2&quot; is missing or not a number. Give it as a number, without quotes.</source>
        <translation>&quot;%1&quot; in &quot;%2&quot; fehlt oder ist keine Zahl. Geben Sie eine Zahl ohne Anführungszeichen an.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not its molecular formula, and is not taken as that.</source>
        <translation>&quot;%1&quot; ist nicht die Summenformel und wird nicht als solche übernommen.</translation>
    </message>
    <message>
        <source>the Antoine constants are all zero, so the vapor pressure is missing.</source>
        <translation>Die Antoine-Konstanten sind alle null, daher fehlt der Dampfdruck.</translation>
    </message>
    <message>
        <source>saturation key %1 is an estimate or equation built into ThermoPack, so the vapor pressure is missing.</source>
        <translation>Der Sättigungsschlüssel %1 steht für eine in ThermoPack eingebaute Abschätzung oder Gleichung, daher fehlt der Dampfdruck.</translation>
    </message>
    <message>
        <source>heat capacity key %1 has no equation, so that block is kept but not evaluated.</source>
        <translation>Zum Wärmekapazitätsschlüssel %1 gibt es keine Gleichung; der Block bleibt erhalten, wird aber nicht ausgewertet.</translation>
    </message>
    <message>
        <source>the heat capacity&apos;s lower limit is negative, so its limits are read as °C.</source>
        <translation>Die untere Temperaturgrenze der Wärmekapazität ist negativ, daher werden die Grenzen in °C gelesen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a documented type of %2, so that block is kept but not evaluated.</source>
        <translation>&quot;%1&quot; ist kein dokumentierter Typ von %2; der Block bleibt erhalten, wird aber nicht ausgewertet.</translation>
    </message>
    <message>
        <source>&quot;n_coeff&quot; in &quot;%1&quot; must be from 1 to 6, and &quot;coeff&quot; and &quot;exponents&quot; that long. Correct it.</source>
        <translation>&quot;n_coeff&quot; in &quot;%1&quot; muss 1 bis 6 betragen, und &quot;coeff&quot; und &quot;exponents&quot; müssen ebenso lang sein. Korrigieren Sie dies.</translation>
    </message>
    <message>
        <source>%1: kept as text, and written again in a ThermoPack export: %2.</source>
        <translation>%1: als Text erhalten und bei einem ThermoPack-Export wieder geschrieben: %2.</translation>
    </message>
    <message>
        <source>A name beyond 40 characters of ASCII, which becomes an alias</source>
        <translation>Ein Name, der nicht in 40 ASCII-Zeichen passt und zum Alias wird</translation>
    </message>
    <message>
        <source>The heat capacity of %1 cannot be refitted to an equation of ThermoPack. Nothing was written. Check its curve.</source>
        <translation>Die Wärmekapazität von %1 kann nicht mit einer ThermoPack-Gleichung neu angepasst werden. Es wurde nichts geschrieben. Prüfen Sie die Kurve.</translation>
    </message>
    <message>
        <source>A ThermoPack file holds one fluid, so each component gets a file, with its ident added to the name.</source>
        <translation>Eine ThermoPack-Datei enthält ein Fluid, daher erhält jede Komponente eine Datei, an deren Namen ihr ident angehängt wird.</translation>
    </message>
    <message>
        <source>ThermoPack cannot carry: %1.</source>
        <translation>ThermoPack kann Folgendes nicht aufnehmen: %1.</translation>
    </message>
    <message>
        <source>%1 has no binary parameters for %2.</source>
        <translation>%1 hat keine Binärparameter für %2.</translation>
    </message>
    <message>
        <source>Enter them, choose another model, or take them as zero (--allow-missing-bips).</source>
        <translation>Geben Sie sie ein, wählen Sie ein anderes Modell, oder setzen Sie sie auf null (--allow-missing-bips).</translation>
    </message>
    <message>
        <source>They are taken as zero, so an azeotrope or a second liquid may be missed.</source>
        <translation>Sie werden als null angenommen; ein Azeotrop oder eine zweite Flüssigphase kann daher unerkannt bleiben.</translation>
    </message>
    <message>
        <source>%1 has the UNIFAC group %2, which is unknown here. Add it under UNIFAC BIPs.</source>
        <translation>%1 hat die hier unbekannte UNIFAC-Gruppe %2. Fügen Sie sie unter UNIFAC-BIPs hinzu.</translation>
    </message>
    <message>
        <source>%1 has no UNIFAC groups that add up to its weight. Enter them on its Groups page, or choose another model.</source>
        <translation>%1 hat keine UNIFAC-Gruppen, die in Summe die Molmasse ergeben. Geben Sie sie auf der Seite Gruppen ein, oder wählen Sie ein anderes Modell.</translation>
    </message>
    <message>
        <source>%1 and %2 more pairs</source>
        <translation>%1 und %2 weitere Paare</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>This may freeze out of the liquid, and solids are not calculated: %1.</source>
        <translation>Folgendes kann aus der Flüssigkeit ausfrieren, und Feststoffe werden nicht berechnet: %1.</translation>
    </message>
    <message>
        <source>Acids pair up in the vapor, which these models leave out: %1.</source>
        <translation>Säuren dimerisieren im Dampf, was diese Modelle nicht erfassen: %1.</translation>
    </message>
    <message>
        <source>A cubic equation is poor for liquid mixtures with hydrogen bonds: %1. An activity model is better.</source>
        <translation>Eine kubische Gleichung eignet sich schlecht für flüssige Gemische mit Wasserstoffbrücken: %1. Ein Aktivitätsmodell ist besser.</translation>
    </message>
    <message>
        <source>Above the critical temperature, where the vapor pressure is only a straight line carried on: %1. An equation of state is better.</source>
        <translation>Über der kritischen Temperatur, wo der Dampfdruck nur als Gerade fortgesetzt wird: %1. Eine Zustandsgleichung ist besser.</translation>
    </message>
    <message>
        <source>The vapor pressure or Henry&apos;s constant is extrapolated for %1.</source>
        <translation>Der Dampfdruck oder die Henry-Konstante ist extrapoliert für %1.</translation>
    </message>
    <message>
        <source>The vapor pressure is an estimate for %1.</source>
        <translation>Der Dampfdruck ist abgeschätzt für %1.</translation>
    </message>
    <message>
        <source>Henry&apos;s law is for dilute gases in water, and this liquid is less than 90 % water: %1.</source>
        <translation>Das Henry-Gesetz gilt für verdünnte Gase in Wasser, und diese Flüssigkeit enthält weniger als 90 % Wasser: %1.</translation>
    </message>
    <message>
        <source>The vapor is taken as an ideal gas, which is poor above 10 bar.</source>
        <translation>Der Dampf wird als ideales Gas behandelt, was über 10 bar ungenau ist.</translation>
    </message>
    <message>
        <source>A curve behind the phases&apos; properties is extrapolated for %1.</source>
        <translation>Eine Kurve, auf der die Phaseneigenschaften beruhen, ist extrapoliert für %1.</translation>
    </message>
    <message>
        <source>For aqueous mixtures the rules for viscosity and surface tension can be off by a factor of 2.</source>
        <translation>Bei wässrigen Gemischen können die Mischungsregeln für Viskosität und Oberflächenspannung um den Faktor 2 abweichen.</translation>
    </message>
    <message>
        <source>The vapor is dense, but its viscosity and conductivity are those of the dilute gas, and too low.</source>
        <translation>Der Dampf ist dicht, aber seine Viskosität und Wärmeleitfähigkeit sind die des verdünnten Gases und damit zu niedrig.</translation>
    </message>
    <message>
        <source>The diagram has a gap. %1</source>
        <translation>Das Diagramm hat eine Lücke. %1</translation>
    </message>
    <message>
        <source>This diagram is for a pair. Choose two components.</source>
        <translation>Dieses Diagramm gilt für ein Stoffpaar. Wählen Sie zwei Komponenten.</translation>
    </message>
    <message>
        <source>The curves end where the liquid would split in two.</source>
        <translation>Die Kurven enden dort, wo die Flüssigkeit in zwei Phasen zerfallen würde.</translation>
    </message>
    <message>
        <source>This is the enthalpy of the ideal gas, which is the same at any low pressure. Give the pressure instead.</source>
        <translation>Dies ist die Enthalpie des idealen Gases, die bei jedem niedrigen Druck gleich ist. Geben Sie stattdessen den Druck an.</translation>
    </message>
    <message>
        <source>No state has this enthalpy or entropy. Both are zero for the pure ideal gases at 25 °C and 1 atm, without heats of formation.</source>
        <translation>Kein Zustand hat diese Enthalpie oder Entropie. Beide sind null für die reinen idealen Gase bei 25 °C und 1 atm, ohne Bildungsenthalpien.</translation>
    </message>
    <message>
        <source>A flash takes T and P; T or P with the vapor fraction or the enthalpy; or P with the entropy.</source>
        <translation>Ein Flash benötigt T und P; T oder P mit dem Dampfanteil oder der Enthalpie; oder P mit der Entropie.</translation>
    </message>
    <message>
        <source>A flash takes 2 to 2500 K, and a pressure above zero and up to 10,000 bar. Check the units.</source>
        <translation>Ein Flash benötigt 2 bis 2500 K und einen Druck über null bis 10000 bar. Prüfen Sie die Einheiten.</translation>
    </message>
    <message>
        <source>The vapor fraction is from 0 to 1, and an enthalpy or entropy must be a number.</source>
        <translation>Der Dampfanteil reicht von 0 bis 1, und eine Enthalpie oder Entropie muss eine Zahl sein.</translation>
    </message>
    <message>
        <source>The Henry&apos;s constant of %1 is for water, and this liquid is mostly something else. Use an equation of state, or turn Henry&apos;s law off (--no-henry).</source>
        <translation>Die Henry-Konstante von %1 gilt für Wasser, diese Flüssigkeit besteht aber überwiegend aus anderen Stoffen. Verwenden Sie eine Zustandsgleichung, oder schalten Sie das Henry-Gesetz aus (--no-henry).</translation>
    </message>
    <message>
        <source>%1 has no binary parameter kij for %2. It is taken as zero.</source>
        <translation>%1 hat keinen Binärparameter kij für %2. Er wird als null angenommen.</translation>
    </message>
    <message>
        <source>Grayson-Streed cannot be calculated, since the CMP format does not define it. Choose Peng-Robinson or SRK.</source>
        <translation>Grayson-Streed kann nicht berechnet werden, da das CMP-Format das Modell nicht definiert. Wählen Sie Peng-Robinson oder SRK.</translation>
    </message>
    <message>
        <source>A mixture has 1 to %1 components.</source>
        <translation>Ein Gemisch hat 1 bis %1 Komponenten.</translation>
    </message>
    <message>
        <source>%1 is in the mixture twice. Keep one.</source>
        <translation>%1 ist zweimal im Gemisch. Entfernen Sie einen Eintrag.</translation>
    </message>
    <message>
        <source>All binary parameters are taken as zero, as asked.</source>
        <translation>Alle Binärparameter werden wie gewünscht als null angenommen.</translation>
    </message>
    <message>
        <source>Henry&apos;s law in water is used for %1.</source>
        <translation>Für %1 wird das Henry-Gesetz in Wasser verwendet.</translation>
    </message>
    <message>
        <source>The surface tension is that of the liquid.</source>
        <translation>Die Oberflächenspannung ist die der Flüssigkeit.</translation>
    </message>
    <message>
        <source>Compressibility factor</source>
        <translation>Realgasfaktor</translation>
    </message>
    <message>
        <source>Enthalpy</source>
        <translation>Enthalpie</translation>
    </message>
    <message>
        <source>Entropy</source>
        <translation>Entropie</translation>
    </message>
    <message>
        <source>Heat capacity</source>
        <translation>Wärmekapazität</translation>
    </message>
    <message>
        <source>The flash does not converge. The state may be very near a critical point; try one beside it.</source>
        <translation>Der Flash konvergiert nicht. Der Zustand liegt vielleicht sehr nahe an einem kritischen Punkt; versuchen Sie einen benachbarten.</translation>
    </message>
    <message>
        <source>%1 lacks this: %2. Give it, or use Fill In.</source>
        <translation>Für %1 fehlt: %2. Geben Sie es an, oder verwenden Sie Ergänzen.</translation>
    </message>
    <message>
        <source>No state with the vapor fraction %1 was found at this pressure. The mixture may be above its critical point there.</source>
        <translation>Bei diesem Druck wurde kein Zustand mit dem Dampfanteil %1 gefunden. Das Gemisch ist dort vielleicht überkritisch.</translation>
    </message>
    <message>
        <source>No state with the vapor fraction %1 was found at this temperature. The mixture may be above its critical point there.</source>
        <translation>Bei dieser Temperatur wurde kein Zustand mit dem Dampfanteil %1 gefunden. Das Gemisch ist dort vielleicht überkritisch.</translation>
    </message>
    <message>
        <source>The converted curve would run backwards between %1 and %2 %, so it keeps the rise that it has there before the conversion.</source>
        <translation>Die umgerechnete Kurve würde zwischen %1 und %2 % fallen; sie behält dort daher den Anstieg von vor der Umrechnung.</translation>
    </message>
    <message>
        <source>The curve is steeper between %1 and %2 % than this conversion was made for. Compare the other method.</source>
        <translation>Die Kurve ist zwischen %1 und %2 % steiler, als diese Umrechnung vorsieht. Vergleichen Sie mit der anderen Methode.</translation>
    </message>
    <message>
        <source>No crude is called &quot;%1&quot;. Search the list of crudes for a part of it.</source>
        <translation>Kein Rohöl heißt &quot;%1&quot;. Suchen Sie in der Liste der Rohöle nach einem Teil des Namens.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is ambiguous. Give one of: %2.</source>
        <translation>&quot;%1&quot; ist mehrdeutig. Möglich sind: %2.</translation>
    </message>
    <message>
        <source>Crude databank</source>
        <translation>Rohöldatenbank</translation>
    </message>
    <message>
        <source>a blend of %1 assays</source>
        <translation>Mischung aus %1 Assays</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>Gravity curve of %1</source>
        <translation>Dichtekurve von %1</translation>
    </message>
    <message>
        <source>Typical profile of the Watson K, from the bulk gravity of %1</source>
        <translation>Typischer Verlauf des Watson-K, aus der Gesamtdichte von %1</translation>
    </message>
    <message>
        <source>The %1 method gives no possible critical point, so %2 is used.</source>
        <translation>Die Methode %1 liefert keinen möglichen kritischen Punkt, daher wird %2 verwendet.</translation>
    </message>
    <message>
        <source>%1, cut %2: %3</source>
        <translation>%1, Schnitt %2: %3</translation>
    </message>
    <message>
        <source>API 14A1.3, for the liquid at 60 °F</source>
        <translation>API 14A1.3, für die Flüssigkeit bei 60 °F</translation>
    </message>
    <message>
        <source>%1 cuts from %2 to %3</source>
        <translation>%1 Schnitte von %2 bis %3</translation>
    </message>
    <message>
        <source>%1 boils from %2 to %3, so the cut point %4 cuts nothing.</source>
        <translation>%1 siedet von %2 bis %3, daher schneidet die Schnittgrenze %4 nichts ab.</translation>
    </message>
    <message>
        <source>Blend</source>
        <translation>Mischung</translation>
    </message>
    <message>
        <source>Its share of the blend is unknown. Give a total flow for every assay, or for none.</source>
        <translation>Sein Anteil an der Mischung ist unbekannt. Geben Sie einen Gesamtstrom für jeden Assay an oder für keinen.</translation>
    </message>
    <message>
        <source>No assay has a total flow, so they are blended in equal volumes.</source>
        <translation>Kein Assay hat einen Gesamtstrom, daher werden sie zu gleichen Volumenanteilen gemischt.</translation>
    </message>
    <message>
        <source>The range from %1 to %2 must rise, hold at least one cut, and overlap no other.</source>
        <translation>Der Bereich von %1 bis %2 muss ansteigen, mindestens einen Schnitt enthalten und darf keinen anderen überlappen.</translation>
    </message>
    <message>
        <source>%1 is no limit for a cut. Check its unit.</source>
        <translation>%1 ist keine mögliche Schnittgrenze. Prüfen Sie die Einheit.</translation>
    </message>
    <message>
        <source>A job has room for %1 cuts. Choose fewer.</source>
        <translation>Ein Projekt hat Platz für %1 Schnitte. Wählen Sie weniger.</translation>
    </message>
    <message>
        <source>There is no assay to cut.</source>
        <translation>Es gibt keinen Assay zum Schneiden.</translation>
    </message>
    <message>
        <source>A job holds at most %1 assays. Start another job.</source>
        <translation>Ein Projekt enthält höchstens %1 Assays. Legen Sie ein weiteres Projekt an.</translation>
    </message>
    <message>
        <source>The job&apos;s cuts are no longer those of its assays. Store the cuts again.</source>
        <translation>Die Schnitte des Projekts entsprechen nicht mehr seinen Assays. Speichern Sie die Schnitte erneut.</translation>
    </message>
    <message>
        <source>Volume average boiling point</source>
        <translation>Volumengemittelter Siedepunkt</translation>
    </message>
    <message>
        <source>Weight average boiling point</source>
        <translation>Massengemittelter Siedepunkt</translation>
    </message>
    <message>
        <source>Molal average boiling point</source>
        <translation>Molar gemittelter Siedepunkt</translation>
    </message>
    <message>
        <source>Cubic average boiling point</source>
        <translation>Kubisch gemittelter Siedepunkt</translation>
    </message>
    <message>
        <source>Watson K</source>
        <translation>Watson-K</translation>
    </message>
    <message>
        <source>Flash point</source>
        <translation>Flammpunkt</translation>
    </message>
    <message>
        <source>Pour point</source>
        <translation>Pourpoint</translation>
    </message>
    <message>
        <source>Pour point, later API form</source>
        <translation>Pourpoint, neuere API-Form</translation>
    </message>
    <message>
        <source>Aniline point</source>
        <translation>Anilinpunkt</translation>
    </message>
    <message>
        <source>Smoke point</source>
        <translation>Rauchpunkt</translation>
    </message>
    <message>
        <source>Freeze point</source>
        <translation>Gefrierpunkt</translation>
    </message>
    <message>
        <source>Cloud point</source>
        <translation>Cloudpoint</translation>
    </message>
    <message>
        <source>Cetane index</source>
        <translation>Cetanindex</translation>
    </message>
    <message>
        <source>Refractive index at 20 °C</source>
        <translation>Brechungsindex bei 20 °C</translation>
    </message>
    <message>
        <source>Viscosity at 100 °F</source>
        <translation>Viskosität bei 100 °F</translation>
    </message>
    <message>
        <source>Viscosity at 210 °F</source>
        <translation>Viskosität bei 210 °F</translation>
    </message>
    <message>
        <source>A light end needs its molecular weight, boiling point and specific gravity. Complete a copy of the component, and use that.</source>
        <translation>Ein Leichtsieder benötigt Molmasse, Siedepunkt und relative Dichte. Vervollständigen Sie eine Kopie der Komponente, und verwenden Sie diese.</translation>
    </message>
    <message>
        <source>Give its amount, which cannot be negative or reach 100 %.</source>
        <translation>Geben Sie die Menge an. Sie darf weder negativ sein noch 100 % erreichen.</translation>
    </message>
    <message>
        <source>An amount in %1 needs the total flow. Give that, or use percentages.</source>
        <translation>Eine Menge in %1 benötigt den Gesamtstrom. Geben Sie ihn an, oder verwenden Sie Prozentwerte.</translation>
    </message>
    <message>
        <source>This component is not in the banks under this name. Choose it again.</source>
        <translation>Diese Komponente steht unter diesem Namen nicht in den Datenbanken. Wählen Sie sie erneut.</translation>
    </message>
    <message>
        <source>It is listed twice. Keep one.</source>
        <translation>Die Komponente ist zweimal aufgeführt. Entfernen Sie einen Eintrag.</translation>
    </message>
    <message>
        <source>The light ends contradict the curve. With this one, %1 % boils by %2, but the TBP curve has only %3 % at %4. Correct the amounts, or the curve, which must include its light ends.</source>
        <translation>Die Leichtsieder widersprechen der Kurve. Mit diesem sieden %1 % bis %2, die TBP-Kurve hat aber nur %3 % bei %4. Korrigieren Sie die Mengen oder die Kurve, die ihre Leichtsieder einschließen muss.</translation>
    </message>
    <message>
        <source>The light ends contradict the curve. They are its first %1 %, but this one boils at %2, where the curve is already at %3 %. Leave it out, or list all that is lighter.</source>
        <translation>Die Leichtsieder widersprechen der Kurve. Sie bilden deren erste %1 %, aber dieser siedet bei %2, wo die Kurve schon bei %3 % ist. Lassen Sie ihn weg, oder führen Sie alles Leichtere auf.</translation>
    </message>
    <message>
        <source>No oil has an API gravity of %1. Check the number.</source>
        <translation>Kein Öl hat einen API-Grad von %1. Prüfen Sie die Zahl.</translation>
    </message>
    <message>
        <source>No oil has a specific gravity of %1. Check that it is not an API gravity or a density.</source>
        <translation>Kein Öl hat eine relative Dichte von %1. Prüfen Sie, ob es ein API-Grad oder eine absolute Dichte ist.</translation>
    </message>
    <message>
        <source>This row lacks its percentage or its gravity. Complete it, or clear it.</source>
        <translation>In dieser Zeile fehlt der Prozentwert oder die Dichte. Vervollständigen oder leeren Sie sie.</translation>
    </message>
    <message>
        <source>%1 % is out of range, or stands twice. A mid-percent is from 0 to 100.</source>
        <translation>%1 % liegt außerhalb des Bereichs oder kommt zweimal vor. Ein mittlerer Prozentwert reicht von 0 bis 100.</translation>
    </message>
    <message>
        <source>This gravity does not go with the boiling point there, %1: the Watson K would be %2. Check it, and whether it is specific or API gravity.</source>
        <translation>Diese Dichte passt nicht zum dortigen Siedepunkt, %1: Das Watson-K wäre %2. Prüfen Sie den Wert und ob er eine relative Dichte oder ein API-Grad ist.</translation>
    </message>
    <message>
        <source>A gravity curve needs at least two points. Add one, or clear this.</source>
        <translation>Eine Dichtekurve benötigt mindestens zwei Punkte. Fügen Sie einen hinzu, oder löschen Sie diesen.</translation>
    </message>
    <message>
        <source>The water is the whole stream or more. Check its amount, and the choice of a wet basis.</source>
        <translation>Das Wasser macht den ganzen Strom oder mehr aus. Prüfen Sie die Menge und die Wahl der feuchten Basis.</translation>
    </message>
    <message>
        <source>The light ends are the whole stream or more. Check their amounts and unit.</source>
        <translation>Die Leichtsieder machen den ganzen Strom oder mehr aus. Prüfen Sie Mengen und Einheit.</translation>
    </message>
    <message>
        <source>The total flow must be above zero. Correct it, or clear it.</source>
        <translation>Der Gesamtstrom muss größer als null sein. Korrigieren oder löschen Sie ihn.</translation>
    </message>
    <message>
        <source>A flow of water needs the total flow, and cannot be negative.</source>
        <translation>Ein Wasserstrom benötigt den Gesamtstrom und darf nicht negativ sein.</translation>
    </message>
    <message>
        <source>No oil has %1 % of sulfur. Give it in mass percent.</source>
        <translation>Kein Öl hat %1 % Schwefel. Geben Sie den Gehalt in Massenprozent an.</translation>
    </message>
    <message>
        <source>The gravity curve and the bulk gravity differ by %1 %. Correct one, or clear it.</source>
        <translation>Dichtekurve und Gesamtdichte weichen um %1 % voneinander ab. Korrigieren oder löschen Sie eine von beiden.</translation>
    </message>
    <message>
        <source>The gravity curve is multiplied by %1 to meet the bulk gravity.</source>
        <translation>Die Dichtekurve wird mit %1 multipliziert, um die Gesamtdichte zu treffen.</translation>
    </message>
    <message>
        <source>The curve and the bulk gravity give a Watson K of %1, which no oil has. Check the temperature unit, and whether the gravity is specific or API.</source>
        <translation>Kurve und Gesamtdichte ergeben ein Watson-K von %1, das kein Öl hat. Prüfen Sie die Temperatureinheit und ob die Dichte eine relative Dichte oder ein API-Grad ist.</translation>
    </message>
    <message>
        <source>The curve is inconsistent with the gravity, unless the oil is very aromatic: the Watson K is %1, and a crude&apos;s is 11 to 13. If the percentages leave out a residue that did not distil, the cuts are too dense.</source>
        <translation>Die Kurve passt nicht zur Dichte, sofern das Öl nicht sehr aromatisch ist: Das Watson-K ist %1, bei Rohöl 11 bis 13. Fehlt in den Prozentwerten ein nicht destillierter Rückstand, ist die Dichte der Schnitte zu hoch.</translation>
    </message>
    <message>
        <source>The curve is inconsistent with the gravity, unless the oil is pure paraffin: the Watson K is %1, and a crude&apos;s is 11 to 13. Check the units.</source>
        <translation>Die Kurve passt nicht zur Dichte, sofern das Öl nicht rein paraffinisch ist: Das Watson-K ist %1, bei Rohöl 11 bis 13. Prüfen Sie die Einheiten.</translation>
    </message>
    <message>
        <source>The gravity is missing. Give the bulk gravity, or a gravity curve.</source>
        <translation>Die Dichte fehlt. Geben Sie die Gesamtdichte oder eine Dichtekurve an.</translation>
    </message>
    <message>
        <source>The gravity is missing. Put &quot;# api: X&quot; or &quot;# specificGravity: X&quot; above this line, or give --api or --sg.</source>
        <translation>Die Dichte fehlt. Setzen Sie &quot;# api: X&quot; oder &quot;# specificGravity: X&quot; über diese Zeile, oder geben Sie --api oder --sg an.</translation>
    </message>
    <message>
        <source>%1 % is out of range. The amount distilled is from 0 to 100 %.</source>
        <translation>%1 % liegt außerhalb des Bereichs. Der Destillatanteil reicht von 0 bis 100 %.</translation>
    </message>
    <message>
        <source>This temperature has no percentage. Give one, or clear the row.</source>
        <translation>Zu dieser Temperatur fehlt der Prozentwert. Geben Sie ihn an, oder leeren Sie die Zeile.</translation>
    </message>
    <message>
        <source>%1 % has no temperature, so it is no point of the curve.</source>
        <translation>%1 % hat keine Temperatur und ist daher kein Punkt der Kurve.</translation>
    </message>
    <message>
        <source>%1 is no boiling point of an oil, which is from %2 to %3 at 1 atm. Check the number, its unit and the pressure.</source>
        <translation>%1 ist kein Siedepunkt eines Öls; dieser liegt bei 1 atm zwischen %2 und %3. Prüfen Sie Zahl, Einheit und Druck.</translation>
    </message>
    <message>
        <source>Too few points: the curve has %1, and needs at least five. The best are at 0, 5, 10, 30, 50, 70, 90, 95 and 100 %.</source>
        <translation>Zu wenige Punkte: Die Kurve hat %1 und benötigt mindestens fünf. Am besten liegen sie bei 0, 5, 10, 30, 50, 70, 90, 95 und 100 %.</translation>
    </message>
    <message>
        <source>%1 at %2 %</source>
        <translation>%1 bei %2 %</translation>
    </message>
    <message>
        <source>The curve falls, from %1 to %2. It must rise with the total amount distilled; correct the wrong point.</source>
        <translation>Die Kurve fällt von %1 auf %2. Sie muss mit der gesamten Destillatmenge steigen; korrigieren Sie den falschen Punkt.</translation>
    </message>
    <message>
        <source>The curve runs only from %1 to %2 %, too little to extrapolate. If these are fractions, multiply them by 100; if they are single cuts, add them up.</source>
        <translation>Die Kurve reicht nur von %1 bis %2 %, zu wenig zum Extrapolieren. Sind es Bruchteile, multiplizieren Sie sie mit 100; sind es einzelne Schnitte, summieren Sie sie auf.</translation>
    </message>
    <message>
        <source>D86 to TBP by %1</source>
        <translation>D86 in TBP nach %1</translation>
    </message>
    <message>
        <source>This oil is far outside the range of the D2887 conversions, which are for naphtha to diesel. Its curve is taken as TBP.</source>
        <translation>Dieses Öl liegt weit außerhalb des Bereichs der D2887-Umrechnungen, die für Naphtha bis Diesel gelten. Seine Kurve wird als TBP übernommen.</translation>
    </message>
    <message>
        <source>D2887 taken as TBP</source>
        <translation>D2887 als TBP übernommen</translation>
    </message>
    <message>
        <source>The curve is up to %1 kelvin outside the range of the D2887 conversions.</source>
        <translation>Die Kurve liegt bis zu %1 Kelvin außerhalb des Bereichs der D2887-Umrechnungen.</translation>
    </message>
    <message>
        <source>The D2887 conversions are made for a curve by mass, and this one is by volume.</source>
        <translation>Die D2887-Umrechnungen gelten für eine massenbezogene Kurve, diese ist aber volumenbezogen.</translation>
    </message>
    <message>
        <source>D2887 to TBP by Daubert</source>
        <translation>D2887 in TBP nach Daubert</translation>
    </message>
    <message>
        <source>D2887 to D86 by Riazi</source>
        <translation>D2887 in D86 nach Riazi</translation>
    </message>
    <message>
        <source>The %1 conversion is made for a curve by volume, and this one is by mass.</source>
        <translation>Die %1-Umrechnung gilt für eine volumenbezogene Kurve, diese ist aber massenbezogen.</translation>
    </message>
    <message>
        <source>The curve is up to %1 kelvin outside the range of the D86 conversions.</source>
        <translation>Die Kurve liegt bis zu %1 Kelvin außerhalb des Bereichs der D86-Umrechnungen.</translation>
    </message>
    <message>
        <source>D1160 to TBP at 10 mmHg by Edmister-Okamoto; to 1 atm by Maxwell-Bonnell</source>
        <translation>D1160 in TBP bei 10 mmHg nach Edmister-Okamoto; auf 1 atm nach Maxwell-Bonnell</translation>
    </message>
    <message>
        <source>To 1 atm by Maxwell-Bonnell</source>
        <translation>Auf 1 atm nach Maxwell-Bonnell</translation>
    </message>
    <message>
        <source>Daubert (New API)</source>
        <translation>Daubert (API neu)</translation>
    </message>
    <message>
        <source>Riazi, by way of D86</source>
        <translation>Riazi, über D86</translation>
    </message>
    <message>
        <source>Take it as TBP</source>
        <translation>Als TBP übernehmen</translation>
    </message>
    <message>
        <source>A %1 curve is at 1 atm. Clear the pressure, or choose D1160 or TBP.</source>
        <translation>Eine %1-Kurve gilt bei 1 atm. Löschen Sie den Druck, oder wählen Sie D1160 oder TBP.</translation>
    </message>
    <message>
        <source>The pressure is %1 mmHg, and must be from 0.1 to 1520 mmHg. Check its unit.</source>
        <translation>Der Druck ist %1 mmHg, muss aber zwischen 0.1 und 1520 mmHg liegen. Prüfen Sie die Einheit.</translation>
    </message>
    <message>
        <source>The curve is an estimate, typical for crudes of this gravity and about 25 to 50 kelvin off for any one. Overwrite it with the laboratory&apos;s.</source>
        <translation>Die Kurve ist eine Abschätzung, typisch für Rohöle dieser Dichte, und weicht im Einzelfall um etwa 25 bis 50 Kelvin ab. Überschreiben Sie sie mit der Laborkurve.</translation>
    </message>
    <message>
        <source>The curve is given from %1 to %2 %. The rest is extrapolated.</source>
        <translation>Die Kurve ist von %1 bis %2 % angegeben. Der Rest ist extrapoliert.</translation>
    </message>
    <message>
        <source>%1 at %2 mmHg, by mass</source>
        <translation>%1 bei %2 mmHg, massenbezogen</translation>
    </message>
    <message>
        <source>%1 at %2 mmHg, by volume</source>
        <translation>%1 bei %2 mmHg, volumenbezogen</translation>
    </message>
    <message>
        <source>higher by a factor of %1</source>
        <translation>um den Faktor %1 höher</translation>
    </message>
    <message>
        <source>lower by a factor of %1</source>
        <translation>um den Faktor %1 niedriger</translation>
    </message>
    <message>
        <source>%1 % higher</source>
        <translation>%1 % höher</translation>
    </message>
    <message>
        <source>%1 % lower</source>
        <translation>%1 % niedriger</translation>
    </message>
    <message>
        <source>The %1 at %2</source>
        <translation>%1 bei %2</translation>
    </message>
    <message>
        <source>%1 is %2, but %3 %4: it is %5. %6</source>
        <translation>%1 ist %2, aber %3 %4: Der Wert ist %5. %6</translation>
    </message>
    <message>
        <source>The %1 is %2, but those of real substances lie between %3 and %4. Check the unit.</source>
        <translation>&quot;%1&quot; ist %2, bei realen Stoffen liegt der Wert aber zwischen %3 und %4. Prüfen Sie die Einheit.</translation>
    </message>
    <message>
        <source>The %1, %2, is not below the %3, %4. %5</source>
        <translation>&quot;%1&quot; (%2) liegt nicht unter &quot;%3&quot; (%4). %5</translation>
    </message>
    <message>
        <source>That is right only for a solid that sublimes.</source>
        <translation>Das stimmt nur für einen Feststoff, der sublimiert.</translation>
    </message>
    <message>
        <source>The triple point</source>
        <translation>Der Tripelpunkt</translation>
    </message>
    <message>
        <source>the melting point is</source>
        <translation>der Schmelzpunkt ist</translation>
    </message>
    <message>
        <source>Tc, Pc and Vc give a critical compressibility factor of %1, but nearly all fluids have 0.15 to 0.36. Check the three and their units.</source>
        <translation>Tc, Pc und Vc ergeben einen kritischen Realgasfaktor von %1, fast alle Fluide haben aber 0.15 bis 0.36. Prüfen Sie die drei Werte und ihre Einheiten.</translation>
    </message>
    <message>
        <source>The critical compressibility factor</source>
        <translation>Der kritische Realgasfaktor</translation>
    </message>
    <message>
        <source>Tc, Pc and Vc give</source>
        <translation>Tc, Pc und Vc ergeben</translation>
    </message>
    <message>
        <source>The acentric factor is %1, but Tb, Tc and Pc give %2, a difference of %3.</source>
        <translation>Der azentrische Faktor ist %1, aber Tb, Tc und Pc ergeben %2, eine Differenz von %3.</translation>
    </message>
    <message>
        <source>The heat of vaporization at the boiling point</source>
        <translation>Die Verdampfungsenthalpie am Siedepunkt</translation>
    </message>
    <message>
        <source>Tb, Tc and Pc give about</source>
        <translation>Tb, Tc und Pc ergeben etwa</translation>
    </message>
    <message>
        <source>The specific gravity</source>
        <translation>Die relative Dichte</translation>
    </message>
    <message>
        <source>the API gravity gives</source>
        <translation>der API-Grad ergibt</translation>
    </message>
    <message>
        <source>The liquid volume at 25 °C</source>
        <translation>Das Flüssigkeitsvolumen bei 25 °C</translation>
    </message>
    <message>
        <source>the specific gravity gives about</source>
        <translation>die relative Dichte ergibt etwa</translation>
    </message>
    <message>
        <source>The Gibbs energy of formation is %1, but the heat of formation and the entropy give %2, a difference of %3.</source>
        <translation>Die Gibbs-Bildungsenergie ist %1, aber Bildungsenthalpie und Entropie ergeben %2, eine Differenz von %3.</translation>
    </message>
    <message>
        <source>The molecular weight</source>
        <translation>Die Molmasse</translation>
    </message>
    <message>
        <source>the formula %1 gives</source>
        <translation>die Formel %1 ergibt</translation>
    </message>
    <message>
        <source>the UNIFAC groups add up to</source>
        <translation>die UNIFAC-Gruppen ergeben in Summe</translation>
    </message>
    <message>
        <source>such a molecule has at least</source>
        <translation>ein solches Molekül hat mindestens</translation>
    </message>
    <message>
        <source>such a molecule has at most</source>
        <translation>ein solches Molekül hat höchstens</translation>
    </message>
    <message>
        <source>the estimate by %1 is</source>
        <translation>die Abschätzung nach %1 ergibt</translation>
    </message>
    <message>
        <source>a liquid below its boiling point has at least</source>
        <translation>eine Flüssigkeit unter ihrem Siedepunkt hat mindestens</translation>
    </message>
    <message>
        <source>a liquid this near to boiling has at most</source>
        <translation>eine Flüssigkeit so nahe am Sieden hat höchstens</translation>
    </message>
    <message>
        <source>%1 by the Lennard-Jones constants</source>
        <translation>%1 nach den Lennard-Jones-Konstanten</translation>
    </message>
    <message>
        <source>Tc and Pc give about</source>
        <translation>Tc und Pc ergeben etwa</translation>
    </message>
    <message>
        <source>the constant &quot;%1&quot; gives</source>
        <translation>die Konstante &quot;%1&quot; ergibt</translation>
    </message>
    <message>
        <source>rises from %1 to %2, where it should fall</source>
        <translation>steigt zwischen %1 und %2, wo sie fallen sollte</translation>
    </message>
    <message>
        <source>falls from %1 to %2, where it should rise</source>
        <translation>fällt zwischen %1 und %2, wo sie steigen sollte</translation>
    </message>
    <message>
        <source>The %1 curve (%2) %3. %4</source>
        <translation>Die Kurve &quot;%1&quot; (%2) %3. %4</translation>
    </message>
    <message>
        <source>A spare %1 curve (%2) %3. %4</source>
        <translation>Eine Reservekurve &quot;%1&quot; (%2) %3. %4</translation>
    </message>
    <message>
        <source>cannot be evaluated</source>
        <translation>kann nicht ausgewertet werden</translation>
    </message>
    <message>
        <source>That is at the end of its range.</source>
        <translation>Das ist am Ende ihres Bereichs.</translation>
    </message>
    <message>
        <source>reaches to %1, but there is no liquid above the critical temperature, %2</source>
        <translation>reicht bis %1, aber über der kritischen Temperatur, %2, gibt es keine Flüssigkeit</translation>
    </message>
    <message>
        <source>%1 by the upper range</source>
        <translation>%1 im oberen Bereich</translation>
    </message>
    <message>
        <source>the lower range gives</source>
        <translation>der untere Bereich ergibt</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>That is about the factor between %1: check the unit.</source>
        <translation>Das ist etwa der Faktor zwischen %1: Prüfen Sie die Einheit.</translation>
    </message>
    <message>
        <source>The coefficients fit as those of log10, but this form takes ln.</source>
        <translation>Die Koeffizienten passen zu log10, diese Form verwendet aber ln.</translation>
    </message>
    <message>
        <source>The coefficients seem to be converted from log10 to ln once too often.</source>
        <translation>Die Koeffizienten wurden anscheinend einmal zu oft von log10 in ln umgerechnet.</translation>
    </message>
    <message>
        <source>The coefficients fit with T in °C, but this form takes K.</source>
        <translation>Die Koeffizienten passen zu T in °C, diese Form verwendet aber K.</translation>
    </message>
    <message>
        <source>The coefficients fit as those of log10 with T in °C, but this form takes ln and K.</source>
        <translation>Die Koeffizienten passen zu log10 mit T in °C, diese Form verwendet aber ln und K.</translation>
    </message>
    <message>
        <source>at the normal boiling point it must be</source>
        <translation>am Normalsiedepunkt gilt definitionsgemäß</translation>
    </message>
    <message>
        <source>the critical pressure is</source>
        <translation>der kritische Druck ist</translation>
    </message>
    <message>
        <source>The acentric factor is %1, but the vapor pressure at 0.7 Tc gives %2, a difference of %3.</source>
        <translation>Der azentrische Faktor ist %1, aber der Dampfdruck bei 0.7 Tc ergibt %2, eine Differenz von %3.</translation>
    </message>
    <message>
        <source>Tc, Pc and the acentric factor give about</source>
        <translation>Tc, Pc und der azentrische Faktor ergeben etwa</translation>
    </message>
    <message>
        <source>by Clapeyron&apos;s equation the vapor pressure gives</source>
        <translation>nach der Clapeyron-Gleichung ergibt der Dampfdruck</translation>
    </message>
    <message>
        <source>%1 has no correlation for %2, and lacks the constants to estimate it.</source>
        <translation>%1 hat keine Korrelation für &quot;%2&quot;, und für eine Abschätzung fehlen die Konstanten.</translation>
    </message>
    <message>
        <source>%1 has no correlation for %2.</source>
        <translation>%1 hat keine Korrelation für &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>estimated (%1)</source>
        <translation>abgeschätzt (%1)</translation>
    </message>
    <message>
        <source>%1, %2, range not stated</source>
        <translation>%1, %2, Bereich nicht angegeben</translation>
    </message>
    <message>
        <source>The method %1 cannot be used for %2: %3.</source>
        <translation>Die Methode %1 ist für %2 nicht anwendbar: %3.</translation>
    </message>
    <message>
        <source>%1, estimated</source>
        <translation>%1, abgeschätzt</translation>
    </message>
    <message>
        <source>%1, but %2</source>
        <translation>%1, aber %2</translation>
    </message>
    <message>
        <source>%1 K is above the critical temperature, %2 K.</source>
        <translation>%1 K liegt über der kritischen Temperatur, %2 K.</translation>
    </message>
    <message>
        <source>%1 is not defined at %2 K.</source>
        <translation>%1 ist bei %2 K nicht definiert.</translation>
    </message>
    <message>
        <source>%1 gives a negative value at %2 K.</source>
        <translation>%1 liefert bei %2 K einen negativen Wert.</translation>
    </message>
    <message>
        <source>%1 passes a pole or falls below zero between its range and %2 K.</source>
        <translation>%1 durchläuft zwischen dem Gültigkeitsbereich und %2 K eine Polstelle oder fällt unter null.</translation>
    </message>
    <message>
        <source>%1 runs away outside its range, to an impossible value at %2 K.</source>
        <translation>%1 divergiert außerhalb des Gültigkeitsbereichs und erreicht bei %2 K einen unmöglichen Wert.</translation>
    </message>
    <message>
        <source>The temperature must be above 0 K.</source>
        <translation>Die Temperatur muss über 0 K liegen.</translation>
    </message>
    <message>
        <source>it needs a boiling point below the critical temperature</source>
        <translation>sie benötigt einen Siedepunkt unter der kritischen Temperatur</translation>
    </message>
    <message>
        <source>it is only for %1</source>
        <translation>sie gilt nur für %1</translation>
    </message>
    <message>
        <source>it needs the %1</source>
        <translation>sie benötigt &quot;%1&quot;</translation>
    </message>
    <message>
        <source>up to 80 % too high for a liquid with hydrogen bonds, such as this</source>
        <translation>bis zu 80 % zu hoch für eine Flüssigkeit mit Wasserstoffbrücken wie diese</translation>
    </message>
    <message>
        <source>a boiling point below 0.88 Tc</source>
        <translation>einen Siedepunkt unter 0.88 Tc</translation>
    </message>
    <message>
        <source>substances that are liquid at 60 °F, well below their critical point</source>
        <translation>Stoffe, die bei 60 °F flüssig und weit unter ihrem kritischen Punkt sind</translation>
    </message>
    <message>
        <source>hydrocarbons that boil above 300 K</source>
        <translation>Kohlenwasserstoffe, die über 300 K sieden</translation>
    </message>
    <message>
        <source>far too low below its range</source>
        <translation>unterhalb des Gültigkeitsbereichs viel zu niedrig</translation>
    </message>
    <message>
        <source>hydrocarbons</source>
        <translation>Kohlenwasserstoffe</translation>
    </message>
    <message>
        <source>pseudocomponents</source>
        <translation>Pseudokomponenten</translation>
    </message>
    <message>
        <source>hydrocarbons with a critical temperature above 366 K</source>
        <translation>Kohlenwasserstoffe mit einer kritischen Temperatur über 366 K</translation>
    </message>
    <message>
        <source>substances heavier than hydrogen and helium</source>
        <translation>Stoffe, die schwerer als Wasserstoff und Helium sind</translation>
    </message>
    <message>
        <source>polar compounds</source>
        <translation>polare Verbindungen</translation>
    </message>
    <message>
        <source>acentric and polar factors near those of the compounds it was made for</source>
        <translation>azentrische Faktoren und Polarfaktoren nahe denen der Verbindungen, für die sie entwickelt wurde</translation>
    </message>
    <message>
        <source>Modified Eucken</source>
        <translation>Eucken (modifiziert)</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a method for %2. Use one of: %3.</source>
        <translation>&quot;%1&quot; ist keine Methode für &quot;%2&quot;. Möglich sind: %3.</translation>
    </message>
    <message>
        <source>it holds only %1</source>
        <translation>sie gilt nur %1</translation>
    </message>
    <message>
        <source>where the vapor pressure is known</source>
        <translation>bei bekanntem Dampfdruck</translation>
    </message>
    <message>
        <source>for the liquid, at or above its vapor pressure of %1 Pa</source>
        <translation>für die Flüssigkeit, bei oder über ihrem Dampfdruck von %1 Pa</translation>
    </message>
    <message>
        <source>for liquids without hydrogen bonds</source>
        <translation>für Flüssigkeiten ohne Wasserstoffbrücken</translation>
    </message>
    <message>
        <source>from 0.3 to 0.95 Tc and up to 30 Pc</source>
        <translation>von 0.3 bis 0.95 Tc und bis 30 Pc</translation>
    </message>
    <message>
        <source>from 0.4 to 0.8 Tc and up to 40 Pc</source>
        <translation>von 0.4 bis 0.8 Tc und bis 40 Pc</translation>
    </message>
    <message>
        <source>for the gas, at or below its vapor pressure of %1 Pa</source>
        <translation>für das Gas, bei oder unter seinem Dampfdruck von %1 Pa</translation>
    </message>
    <message>
        <source>up to 2.8 times the critical density</source>
        <translation>bis zum 2.8-Fachen der kritischen Dichte</translation>
    </message>
    <message>
        <source>The pressure must be above zero.</source>
        <translation>Der Druck muss größer als null sein.</translation>
    </message>
    <message>
        <source>There is no pressure correction for %1. Leave the pressure out.</source>
        <translation>Für &quot;%1&quot; gibt es keine Druckkorrektur. Lassen Sie den Druck weg.</translation>
    </message>
    <message>
        <source>%1; corrected for pressure by %2</source>
        <translation>%1; druckkorrigiert nach %2</translation>
    </message>
    <message>
        <source>The pressure correction by %1 cannot be made: %2.</source>
        <translation>Die Druckkorrektur nach %1 ist nicht möglich: %2.</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Formel</translation>
    </message>
    <message>
        <source>UNIFAC groups</source>
        <translation>UNIFAC-Gruppen</translation>
    </message>
    <message>
        <source>BIPs</source>
        <translation>BIPs</translation>
    </message>
    <message>
        <source>Sometimes kij</source>
        <translation>manchmal kij</translation>
    </message>
    <message>
        <source>K-values</source>
        <translation>K-Werte</translation>
    </message>
    <message>
        <source>Ideal vapor pressure</source>
        <translation>Idealer Dampfdruck</translation>
    </message>
    <message>
        <source>Sometimes BIPs</source>
        <translation>manchmal BIPs</translation>
    </message>
    <message>
        <source>Henry&apos;s law</source>
        <translation>Henry-Gesetz</translation>
    </message>
    <message>
        <source>Regular solution, Flory-Huggins</source>
        <translation>Reguläre Lösung, Flory-Huggins</translation>
    </message>
    <message>
        <source>UNIFAC, UNIFAC LLE, modified UNIFAC</source>
        <translation>UNIFAC, UNIFAC LLE, modifiziertes UNIFAC</translation>
    </message>
    <message>
        <source>UNIFAC for polymers</source>
        <translation>UNIFAC für Polymere</translation>
    </message>
    <message>
        <source>Latent heat</source>
        <translation>Latente Wärme</translation>
    </message>
    <message>
        <source>Equations of state</source>
        <translation>Zustandsgleichungen</translation>
    </message>
    <message>
        <source>Distillation</source>
        <translation>Destillation</translation>
    </message>
    <message>
        <source>Mass transfer</source>
        <translation>Stoffübergang</translation>
    </message>
    <message>
        <source>Valve trays</source>
        <translation>Ventilböden</translation>
    </message>
    <message>
        <source>Bubble cap trays</source>
        <translation>Glockenböden</translation>
    </message>
    <message>
        <source>Sieve trays</source>
        <translation>Siebböden</translation>
    </message>
    <message>
        <source>Packing</source>
        <translation>Packung</translation>
    </message>
    <message>
        <source>Reactors</source>
        <translation>Reaktoren</translation>
    </message>
    <message>
        <source>Stoichiometric, with heat of reaction</source>
        <translation>Stöchiometrisch, mit Reaktionsenthalpie</translation>
    </message>
    <message>
        <source>Equilibrium or kinetic, in a gas</source>
        <translation>Gleichgewicht oder Kinetik, Gasphase</translation>
    </message>
    <message>
        <source>Equilibrium or kinetic, in a liquid</source>
        <translation>Gleichgewicht oder Kinetik, Flüssigphase</translation>
    </message>
    <message>
        <source>Gibbs, in a gas</source>
        <translation>Gibbs, Gasphase</translation>
    </message>
    <message>
        <source>Gibbs, in a liquid</source>
        <translation>Gibbs, Flüssigphase</translation>
    </message>
    <message>
        <source>Batch, heat of reaction</source>
        <translation>Batch, Reaktionsenthalpie</translation>
    </message>
    <message>
        <source>Batch, heat transfer of a liquid</source>
        <translation>Batch, Wärmeübergang einer Flüssigkeit</translation>
    </message>
    <message>
        <source>Batch, heat transfer of a vapor</source>
        <translation>Batch, Wärmeübergang eines Dampfes</translation>
    </message>
    <message>
        <source>has a pole or is not defined near %1</source>
        <translation>hat nahe %1 eine Polstelle oder ist dort nicht definiert</translation>
    </message>
    <message>
        <source>is negative at %1</source>
        <translation>ist bei %1 negativ</translation>
    </message>
    <message>
        <source>falls near %1, where it should rise</source>
        <translation>fällt nahe %1, wo sie steigen sollte</translation>
    </message>
    <message>
        <source>rises near %1, where it should fall</source>
        <translation>steigt nahe %1, wo sie fallen sollte</translation>
    </message>
    <message>
        <source>gives %1 atm at the normal boiling point</source>
        <translation>ergibt am Normalsiedepunkt %1 atm</translation>
    </message>
    <message>
        <source>has the exponent E at zero, which makes D a mere constant</source>
        <translation>hat den Exponenten E = 0, wodurch D zur bloßen Konstante wird</translation>
    </message>
    <message>
        <source>has the impossible value %1</source>
        <translation>hat den unmöglichen Wert %1</translation>
    </message>
    <message>
        <source>The %1 curve has the same coefficients as that of %2 (%3), which is not an isomer.</source>
        <translation>Die Kurve &quot;%1&quot; hat dieselben Koeffizienten wie die von %2 (%3), obwohl dies kein Isomer ist.</translation>
    </message>
    <message>
        <source>Antoine constants need an absolute pressure unit, not a gauge one.</source>
        <translation>Antoine-Konstanten brauchen eine Einheit für Absolutdruck, nicht für Überdruck.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not state an Antoine convention. Give ln or log10, a pressure unit and a temperature unit, as in log10,mmHg,C.</source>
        <translation>&quot;%1&quot; gibt keine Antoine-Konvention an. Geben Sie ln oder log10, eine Druckeinheit und eine Temperatureinheit an, etwa log10,mmHg,C.</translation>
    </message>
    <message>
        <source>%1, %2 terms</source>
        <translation>%1, %2 Terme</translation>
    </message>
    <message>
        <source>No usual equation for %1 has %2 terms. Name the equation, or leave the terms open.</source>
        <translation>Keine übliche Gleichung für die Eigenschaft %1 hat %2 Terme. Geben Sie die Gleichung an, oder lassen Sie die Anzahl der Terme offen.</translation>
    </message>
    <message>
        <source>Too few points: %1 has %2 coefficients to find, and with equal temperatures counted once there are %3 points. Add points, or use fewer terms.</source>
        <translation>Zu wenige Punkte: %1 hat %2 zu bestimmende Koeffizienten, und es gibt %3 Punkte, wenn gleiche Temperaturen nur einmal zählen. Fügen Sie Punkte hinzu, oder verwenden Sie weniger Terme.</translation>
    </message>
    <message>
        <source>Too few points: %1 has %2 coefficients to find, and there are %3 points. Add points, or use fewer terms.</source>
        <translation>Zu wenige Punkte: %1 hat %2 zu bestimmende Koeffizienten, und es gibt %3 Punkte. Fügen Sie Punkte hinzu, oder verwenden Sie weniger Terme.</translation>
    </message>
    <message>
        <source>does not fall to zero near the critical point</source>
        <translation>fällt nahe dem kritischen Punkt nicht auf null</translation>
    </message>
    <message>
        <source>The equation gives no positive, finite value at every point. Loosen the bounds and fixed coefficients, look for a wrong point, or choose another equation.</source>
        <translation>Die Gleichung liefert nicht an jedem Punkt einen positiven, endlichen Wert. Lockern Sie die Grenzen und festen Koeffizienten, suchen Sie nach einem falschen Punkt, oder wählen Sie eine andere Gleichung.</translation>
    </message>
    <message>
        <source>The curve has no range of positive values to refit.</source>
        <translation>Die Kurve hat keinen Bereich positiver Werte für eine Neuanpassung.</translation>
    </message>
    <message>
        <source>exactly</source>
        <translation>exakt</translation>
    </message>
    <message>
        <source>by a refit, with a largest error of %1 from %2 to %3 K</source>
        <translation>durch Neuanpassung, mit einem größten Fehler von %1 zwischen %2 und %3 K</translation>
    </message>
    <message>
        <source>%1 cannot be refitted as %2. Choose another form.</source>
        <translation>%1 kann nicht als %2 neu angepasst werden. Wählen Sie eine andere Form.</translation>
    </message>
    <message>
        <source>%1 cannot follow this curve. Choose another form.</source>
        <translation>%1 kann diese Kurve nicht wiedergeben. Wählen Sie eine andere Form.</translation>
    </message>
    <message>
        <source>refitted within %1</source>
        <translation>neu angepasst, auf %1 genau</translation>
    </message>
    <message>
        <source>refitted from %1 within %2</source>
        <translation>aus %1 neu angepasst, auf %2 genau</translation>
    </message>
    <message>
        <source>Check the units, and that the temperature and value columns are not mixed up.</source>
        <translation>Prüfen Sie die Einheiten und ob Temperatur- und Wertespalte vertauscht sind.</translation>
    </message>
    <message>
        <source>The temperature %1 K is not above absolute zero. Check its unit.</source>
        <translation>Die Temperatur %1 K liegt nicht über dem absoluten Nullpunkt. Prüfen Sie ihre Einheit.</translation>
    </message>
    <message>
        <source>%1 K is not a plausible temperature. %2</source>
        <translation>%1 K ist keine plausible Temperatur. %2</translation>
    </message>
    <message>
        <source>The value at %1 K is zero or negative (%2), and a fit of relative errors needs positive values. Remove or exclude that point.</source>
        <translation>Der Wert bei %1 K ist null oder negativ (%2), eine Anpassung relativer Fehler braucht aber positive Werte. Entfernen Sie diesen Punkt, oder schließen Sie ihn aus.</translation>
    </message>
    <message>
        <source>%1 at %2 K is not a plausible %3. %4</source>
        <translation>%1 bei %2 K ist als %3 nicht plausibel. %4</translation>
    </message>
    <message>
        <source>The point at %1 K is not below the critical temperature, %2 K, and there is no liquid above that. Exclude the point, or correct the critical temperature.</source>
        <translation>Der Punkt bei %1 K liegt nicht unter der kritischen Temperatur, %2 K, und darüber gibt es keine Flüssigkeit. Schließen Sie den Punkt aus, oder korrigieren Sie die kritische Temperatur.</translation>
    </message>
    <message>
        <source>All points are at the same temperature, %1 K. A curve needs points at two or more.</source>
        <translation>Alle Punkte liegen bei derselben Temperatur, %1 K. Eine Kurve braucht Punkte bei mindestens zwei Temperaturen.</translation>
    </message>
    <message>
        <source>No liquid exists all the way from %1 to %2 K. %3</source>
        <translation>Keine Flüssigkeit existiert im ganzen Bereich von %1 bis %2 K. %3</translation>
    </message>
    <message>
        <source>These pressures rise too slowly with temperature to be vapor pressures. %1</source>
        <translation>Diese Drücke steigen für Dampfdrücke zu langsam mit der Temperatur. %1</translation>
    </message>
    <message>
        <source>These pressures fall with temperature, which vapor pressures never do. %1</source>
        <translation>Diese Drücke fallen mit steigender Temperatur, was Dampfdrücke nie tun. %1</translation>
    </message>
    <message>
        <source>%1 with %2 terms has no coefficient %3. Remove its setting.</source>
        <translation>%1 mit %2 Termen hat keinen Koeffizienten %3. Entfernen Sie seine Einstellung.</translation>
    </message>
    <message>
        <source>Coefficient %1 is fixed but has no value. Give it one.</source>
        <translation>Koeffizient %1 ist fest, hat aber keinen Wert. Geben Sie einen an.</translation>
    </message>
    <message>
        <source>The bounds of coefficient %1 must rise and hold its start value. Correct them.</source>
        <translation>Die Grenzen von Koeffizient %1 müssen aufsteigend sein und seinen Startwert einschließen. Korrigieren Sie sie.</translation>
    </message>
    <message>
        <source>Coefficient %1 of %2 must be above zero. Correct its value or bounds.</source>
        <translation>Koeffizient %1 von %2 muss größer als null sein. Korrigieren Sie seinen Wert oder seine Grenzen.</translation>
    </message>
    <message>
        <source>%1 cannot be fitted to %2. Use one of: %3.</source>
        <translation>%1 kann nicht an die Eigenschaft %2 angepasst werden. Verwenden Sie eine dieser Gleichungen: %3.</translation>
    </message>
    <message>
        <source>%1 takes %2 terms, not %3.</source>
        <translation>%1 erwartet %2 Terme, nicht %3.</translation>
    </message>
    <message>
        <source>%1 needs the critical temperature. Give criticalTemperature, or fit for a component that has one.</source>
        <translation>%1 braucht die kritische Temperatur. Geben Sie criticalTemperature an, oder passen Sie für eine Komponente an, die eine hat.</translation>
    </message>
    <message>
        <source>The weight or uncertainty at %1 K is negative. Give one above zero, or none.</source>
        <translation>Das Gewicht oder die Unsicherheit bei %1 K ist negativ. Geben Sie einen Wert über null oder keinen an.</translation>
    </message>
    <message>
        <source>Too few points: a curve needs at least 2, and there are %1. Add points.</source>
        <translation>Zu wenige Punkte: Eine Kurve braucht mindestens 2, vorhanden: %1. Fügen Sie Punkte hinzu.</translation>
    </message>
    <message>
        <source>A fit takes at most %1 points. Thin the data out.</source>
        <translation>Eine Anpassung verarbeitet höchstens %1 Punkte. Dünnen Sie die Daten aus.</translation>
    </message>
    <message>
        <source>%1 changes sign, so its relative errors cannot be fitted. Enter its coefficients instead.</source>
        <translation>%1 wechselt das Vorzeichen, daher ist keine Anpassung relativer Fehler möglich. Geben Sie stattdessen die Koeffizienten ein.</translation>
    </message>
    <message>
        <source>The iteration limit must be 1 or more, and the tolerances must not be negative.</source>
        <translation>Die Iterationsgrenze muss mindestens 1 sein, und die Toleranzen dürfen nicht negativ sein.</translation>
    </message>
    <message>
        <source>The critical constants and the boiling point must be above zero. Check their units.</source>
        <translation>Die kritischen Daten und der Siedepunkt müssen größer als null sein. Prüfen Sie ihre Einheiten.</translation>
    </message>
    <message>
        <source>To tie the curve to the boiling point, give a normalBoilingPoint below the critical temperature.</source>
        <translation>Um die Kurve an den Siedepunkt zu binden, geben Sie einen normalBoilingPoint unter der kritischen Temperatur an.</translation>
    </message>
    <message>
        <source>Start values, bounds and fixed coefficients belong to one equation. Choose it.</source>
        <translation>Startwerte, Grenzen und feste Koeffizienten gehören zu einer bestimmten Gleichung. Wählen Sie diese.</translation>
    </message>
    <message>
        <source>The point at %1 K is suspect: it implies a heat of vaporization of %2 kJ/mol, where the next points imply %3 and %4. Check it, or exclude it.</source>
        <translation>Der Punkt bei %1 K ist verdächtig: Aus ihm folgt eine Verdampfungsenthalpie von %2 kJ/mol, aus den Nachbarpunkten dagegen %3 und %4. Prüfen Sie ihn, oder schließen Sie ihn aus.</translation>
    </message>
    <message>
        <source>The point at %1 K is suspect: it does not follow the others, and the curve misses it by %2. Check it, or exclude it.</source>
        <translation>Der Punkt bei %1 K ist verdächtig: Er folgt den anderen nicht, und die Kurve verfehlt ihn um %2. Prüfen Sie ihn, oder schließen Sie ihn aus.</translation>
    </message>
    <message>
        <source>%1 more points are suspect.</source>
        <translation>Weitere verdächtige Punkte: %1.</translation>
    </message>
    <message>
        <source>%1 of the %2 points are excluded or have no weight.</source>
        <translation>%1 der %2 Punkte sind ausgeschlossen oder haben kein Gewicht.</translation>
    </message>
    <message>
        <source>The fit reached its iteration limit before it converged. Raise the limit, or use fewer terms.</source>
        <translation>Die Anpassung hat die Iterationsgrenze erreicht, bevor sie konvergierte. Erhöhen Sie die Grenze, oder verwenden Sie weniger Terme.</translation>
    </message>
    <message>
        <source>There are only as many points as coefficients, so the curve passes through them all and its error is unknown. Add points, or use fewer terms.</source>
        <translation>Es gibt nur so viele Punkte wie Koeffizienten, daher geht die Kurve durch alle, und ihr Fehler ist unbekannt. Fügen Sie Punkte hinzu, oder verwenden Sie weniger Terme.</translation>
    </message>
    <message>
        <source>The curve misses the points by %1 on average and by up to %2. Look for a wrong point or unit before you use it.</source>
        <translation>Die Kurve verfehlt die Punkte im Mittel um %1 und um bis zu %2. Suchen Sie vor der Verwendung nach einem falschen Punkt oder einer falschen Einheit.</translation>
    </message>
    <message>
        <source>The curve %1. Do not use it there; fewer terms may give a sounder one.</source>
        <translation>Die Kurve %1. Verwenden Sie sie dort nicht; weniger Terme ergeben vielleicht eine bessere.</translation>
    </message>
    <message>
        <source>The data do not determine these coefficients one by one: %1. Use the set as a whole, with all its digits.</source>
        <translation>Die Daten bestimmen diese Koeffizienten nicht einzeln: %1. Verwenden Sie den Satz als Ganzes, mit allen Stellen.</translation>
    </message>
    <message>
        <source>Fit to %1 points, mean deviation %2</source>
        <translation>Anpassung an %1 Punkte, mittlere Abweichung %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not among the alternatives for these data. Choose one of: %2.</source>
        <translation>&quot;%1&quot; gehört nicht zu den Alternativen für diese Daten. Wählen Sie eine von: %2.</translation>
    </message>
    <message>
        <source>The curve passes through the critical point, %1 K and %2 bar.</source>
        <translation>Die Kurve geht durch den kritischen Punkt, %1 K und %2 bar.</translation>
    </message>
    <message>
        <source>The curve is tied to the boiling point, %1 K.</source>
        <translation>Die Kurve ist an den Siedepunkt gebunden, %1 K.</translation>
    </message>
    <message>
        <source>Tying the curve to the critical or boiling point raises its RMS deviation from %1 to %2. Check those constants against the data, or turn the tie off.</source>
        <translation>Die Bindung der Kurve an den kritischen Punkt oder Siedepunkt erhöht ihre RMS-Abweichung von %1 auf %2. Vergleichen Sie diese Konstanten mit den Daten, oder schalten Sie die Bindung aus.</translation>
    </message>
    <message>
        <source>The curve %1. Check the units, and that the points are of this component.</source>
        <translation>Die Kurve %1. Prüfen Sie die Einheiten und ob die Punkte zu dieser Komponente gehören.</translation>
    </message>
    <message>
        <source>%1 of the points have no uncertainty. They are given the median of the others, %2 %.</source>
        <translation>%1 der Punkte haben keine Unsicherheit. Sie erhalten den Median der übrigen, %2 %.</translation>
    </message>
    <message>
        <source>The weights or uncertainties are too extreme to compute with. Scale them towards 1.</source>
        <translation>Die Gewichte oder Unsicherheiten sind zu extrem, um damit zu rechnen. Skalieren Sie sie in Richtung 1.</translation>
    </message>
    <message>
        <source>The data reach %1 Pa, above the critical pressure of %2 Pa. Check both units, or do not tie the curve to the critical point.</source>
        <translation>Die Daten reichen bis %1 Pa, über den kritischen Druck von %2 Pa hinaus. Prüfen Sie beide Einheiten, oder binden Sie die Kurve nicht an den kritischen Punkt.</translation>
    </message>
    <message>
        <source>Only a melting or sublimation curve can be scaled, and it needs the triple point temperature.</source>
        <translation>Nur eine Schmelz- oder Sublimationsdruckkurve kann skaliert werden, und sie braucht die Tripelpunkttemperatur.</translation>
    </message>
    <message>
        <source>Scaling needs the vapor pressure at the triple point. %1</source>
        <translation>Die Skalierung braucht den Dampfdruck am Tripelpunkt. %1</translation>
    </message>
    <message>
        <source>At %1 K the vapor pressure is %2 times this curve&apos;s value, which is too far off to be scaled away. Check both curves.</source>
        <translation>Bei %1 K beträgt der Dampfdruck das %2-Fache des Werts dieser Kurve; das ist zu viel, um es durch Skalieren auszugleichen. Prüfen Sie beide Kurven.</translation>
    </message>
    <message>
        <source>The vapor pressure is extrapolated to the triple point, %1 K.</source>
        <translation>Der Dampfdruck wird zum Tripelpunkt extrapoliert, %1 K.</translation>
    </message>
    <message>
        <source>Distilled [%]</source>
        <translation>Destilliert [%]</translation>
    </message>
    <message>
        <source>Given</source>
        <translation>Gegeben</translation>
    </message>
    <message>
        <source>light ends</source>
        <translation>Leichtsieder</translation>
    </message>
    <message>
        <source>extrapolated</source>
        <translation>extrapoliert</translation>
    </message>
    <message>
        <source>Dry oil</source>
        <translation>Wasserfreies Öl</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>outside the method&apos;s range</source>
        <translation>außerhalb des Bereichs der Methode</translation>
    </message>
    <message>
        <source>%1 by the D86 curve alone</source>
        <translation>%1 allein aus der D86-Kurve</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>Komponente</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Vol %</source>
        <translation>Vol.-%</translation>
    </message>
    <message>
        <source>Mass %</source>
        <translation>Massen-%</translation>
    </message>
    <message>
        <source>Mole %</source>
        <translation>Mol-%</translation>
    </message>
    <message>
        <source>MW</source>
        <translation>M</translation>
    </message>
    <message>
        <source>partly extrapolated</source>
        <translation>teils extrapoliert</translation>
    </message>
    <message>
        <source>Whole stream, with its water</source>
        <translation>Gesamtstrom mit Wasser</translation>
    </message>
    <message>
        <source>Whole stream</source>
        <translation>Gesamtstrom</translation>
    </message>
    <message>
        <source>From the components</source>
        <translation>Aus den Komponenten</translation>
    </message>
    <message>
        <source>Specific gravity</source>
        <translation>Relative Dichte</translation>
    </message>
    <message>
        <source>Molecular weight of the dry oil</source>
        <translation>Molmasse des wasserfreien Öls</translation>
    </message>
    <message>
        <source>Volume flow at 60 °F</source>
        <translation>Volumenstrom bei 60 °F</translation>
    </message>
    <message>
        <source>Mass flow</source>
        <translation>Massenstrom</translation>
    </message>
    <message>
        <source>Molar flow</source>
        <translation>Molenstrom</translation>
    </message>
    <message>
        <source>Stream</source>
        <translation>Strom</translation>
    </message>
    <message>
        <source>Outside their range</source>
        <translation>Außerhalb ihres Bereichs</translation>
    </message>
    <message>
        <source>Crude</source>
        <translation>Rohöl</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Herkunft</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Jahr</translation>
    </message>
    <message>
        <source>Sulfur [mass %]</source>
        <translation>Schwefel [Massen-%]</translation>
    </message>
    <message>
        <source>Reid vapor pressure</source>
        <translation>Dampfdruck nach Reid</translation>
    </message>
    <message>
        <source>Distillation curves</source>
        <translation>Siedekurven</translation>
    </message>
    <message>
        <source>Molecular weight: %1. Critical constants: %2.</source>
        <translation>Molmasse: %1. Kritische Daten: %2.</translation>
    </message>
    <message>
        <source>A star marks a value outside its method&apos;s range.</source>
        <translation>Ein Stern markiert einen Wert außerhalb des Bereichs seiner Methode.</translation>
    </message>
    <message>
        <source>An estimated, typical curve.</source>
        <translation>Eine abgeschätzte, typische Kurve.</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Quellen</translation>
    </message>
    <message>
        <source>%1: %2, %3, not in use</source>
        <translation>%1: %2, %3, nicht verwendet</translation>
    </message>
    <message>
        <source>Range: %1</source>
        <translation>Bereich: %1</translation>
    </message>
    <message>
        <source>Estimated property</source>
        <translation>Abgeschätzte Eigenschaft</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Gruppen</translation>
    </message>
    <message>
        <source>Measurements</source>
        <translation>Messwerte</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Y in %1, T in %2</source>
        <translation>Y in %1, T in %2</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>ab %1</translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation>bis %1</translation>
    </message>
    <message>
        <source>not stated</source>
        <translation>nicht angegeben</translation>
    </message>
    <message>
        <source>Minimum required data that is missing: %1</source>
        <translation>Fehlende Mindestdaten: %1</translation>
    </message>
    <message>
        <source>Constant</source>
        <translation>Konstante</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>With (j)</source>
        <translation>Mit (j)</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Satz</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>Matrix</translation>
    </message>
    <message>
        <source>Convention</source>
        <translation>Konvention</translation>
    </message>
    <message>
        <source>%1 (at 25 °C)</source>
        <translation>%1 (bei 25 °C)</translation>
    </message>
    <message>
        <source>Property</source>
        <translation>Eigenschaft</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Bemerkung</translation>
    </message>
    <message>
        <source>Refused: %1</source>
        <translation>Abgelehnt: %1</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>Calculated</source>
        <translation>Berechnet</translation>
    </message>
    <message>
        <source>Deviation [%]</source>
        <translation>Abweichung [%]</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>excluded</source>
        <translation>ausgeschlossen</translation>
    </message>
    <message>
        <source>suspect</source>
        <translation>verdächtig</translation>
    </message>
    <message>
        <source>Measured against calculated</source>
        <translation>Gemessen und berechnet</translation>
    </message>
    <message>
        <source>Of more than %1 points, only the suspect ones are listed.</source>
        <translation>Bei mehr als %1 Punkten werden nur die verdächtigen aufgeführt.</translation>
    </message>
    <message>
        <source>%1: %2. %3 points, mean deviation %4, largest %5.</source>
        <translation>%1: %2. %3 Punkte, mittlere Abweichung %4, größte %5.</translation>
    </message>
    <message>
        <source>converged</source>
        <translation>konvergiert</translation>
    </message>
    <message>
        <source>not converged</source>
        <translation>nicht konvergiert</translation>
    </message>
    <message>
        <source>Coefficient</source>
        <translation>Koeffizient</translation>
    </message>
    <message>
        <source>Standard error</source>
        <translation>Standardfehler</translation>
    </message>
    <message>
        <source>held</source>
        <translation>festgehalten</translation>
    </message>
    <message>
        <source>undetermined</source>
        <translation>unbestimmt</translation>
    </message>
    <message>
        <source>Equation</source>
        <translation>Gleichung</translation>
    </message>
    <message>
        <source>RMS [%]</source>
        <translation>RMS [%]</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Bewertung</translation>
    </message>
    <message>
        <source>chosen</source>
        <translation>gewählt</translation>
    </message>
    <message>
        <source>RMS of ln(calculated/measured) %1, after %2 iterations. Range %3.</source>
        <translation>RMS von ln(berechnet/gemessen) %1, nach %2 Iterationen. Bereich %3.</translation>
    </message>
    <message>
        <source>Source of %1: %2</source>
        <translation>Quelle von %1: %2</translation>
    </message>
    <message>
        <source>Alternatives, the best supported first</source>
        <translation>Alternativen (beste zuerst)</translation>
    </message>
    <message>
        <source>No %1. %2</source>
        <translation>Kein Wert für: %1. %2</translation>
    </message>
    <message>
        <source>Whole</source>
        <translation>Gesamt</translation>
    </message>
    <message>
        <source>Liquid</source>
        <translation>Flüssigkeit</translation>
    </message>
    <message>
        <source>Vapor</source>
        <translation>Dampf</translation>
    </message>
    <message>
        <source>Share of the moles</source>
        <translation>Anteil an der Stoffmenge</translation>
    </message>
    <message>
        <source>Mole fractions</source>
        <translation>Molanteile</translation>
    </message>
    <message>
        <source>Feed</source>
        <translation>Zulauf</translation>
    </message>
    <message>
        <source>γ, liquid</source>
        <translation>γ, Flüssigkeit</translation>
    </message>
    <message>
        <source>φ, vapor</source>
        <translation>φ, Dampf</translation>
    </message>
    <message>
        <source>%1 with an ideal vapor</source>
        <translation>%1 mit idealer Dampfphase</translation>
    </message>
    <message>
        <source>%1 with a %2 vapor</source>
        <translation>%1 mit Dampfphase nach %2</translation>
    </message>
    <message>
        <source>For</source>
        <translation>Für</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>(for a mixture: %1)</source>
        <translation>(für ein Gemisch: %1)</translation>
    </message>
    <message>
        <source>lacks</source>
        <translation>unvollständig</translation>
    </message>
    <message>
        <source>complete</source>
        <translation>vollständig</translation>
    </message>
    <message>
        <source>no value here</source>
        <translation>hier kein Wert</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Differenz</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Hinzugefügt</translation>
    </message>
    <message>
        <source>Deleted</source>
        <translation>Gelöscht</translation>
    </message>
    <message>
        <source>Binary parameters</source>
        <translation>Binärparameter</translation>
    </message>
    <message>
        <source>Other data</source>
        <translation>Sonstige Daten</translation>
    </message>
    <message>
        <source>Assays</source>
        <translation>Assays</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Schnitte</translation>
    </message>
    <message>
        <source>Property packages</source>
        <translation>Stoffdatenpakete</translation>
    </message>
    <message>
        <source>Distillation Curves of the Job %1</source>
        <translation>Siedekurven des Projekts %1</translation>
    </message>
    <message>
        <source>The assay</source>
        <translation>Der Assay</translation>
    </message>
    <message>
        <source>&amp;Blend the ticked assays into one set of cuts</source>
        <translation>Angehakte Assays zu einem Satz Schnitte &amp;mischen</translation>
    </message>
    <message>
        <source>Re&amp;port…</source>
        <translation>&amp;Bericht…</translation>
    </message>
    <message>
        <source>E&amp;xport Cut Table…</source>
        <translation>Schnitttabelle e&amp;xportieren…</translation>
    </message>
    <message>
        <source>&amp;Store Cuts in the Job</source>
        <translation>Schnitte im Projekt &amp;speichern</translation>
    </message>
    <message>
        <source>Export &amp;Assay…</source>
        <translation>Assa&amp;y exportieren…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Neu</translation>
    </message>
    <message>
        <source>Assay</source>
        <translation>Assay</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open Assays</source>
        <translation>Assays öffnen</translation>
    </message>
    <message>
        <source>&amp;Crude…</source>
        <translation>&amp;Rohöl…</translation>
    </message>
    <message>
        <source>Exa&amp;mple</source>
        <translation>Beis&amp;piel</translation>
    </message>
    <message>
        <source>Each assay needs a name of its own.</source>
        <translation>Jeder Assay braucht einen eigenen Namen.</translation>
    </message>
    <message>
        <source>estimated, typical</source>
        <translation>abgeschätzt, typisch</translation>
    </message>
    <message>
        <source>Choose New to type or paste a curve, or open a file, a crude or the example.</source>
        <translation>Wählen Sie Neu, um eine Kurve einzugeben oder einzufügen, oder öffnen Sie eine Datei, ein Rohöl oder das Beispiel.</translation>
    </message>
    <message>
        <source>Tick this assay to cut it.</source>
        <translation>Haken Sie diesen Assay an, um ihn zu schneiden.</translation>
    </message>
    <message>
        <source>There are no cuts yet. The message below says why.</source>
        <translation>Es gibt noch keine Schnitte. Die Meldung unten nennt den Grund.</translation>
    </message>
    <message>
        <source>Reading the components</source>
        <translation>Komponenten werden gelesen</translation>
    </message>
    <message>
        <source>Cuts that were edited or given binary parameters are replaced too: %1.</source>
        <translation>Auch Schnitte, die bearbeitet oder mit Binärparametern versehen wurden, werden ersetzt: %1.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Cut the assays</source>
        <translation>Assays schneiden</translation>
    </message>
    <message>
        <source>Stored %1 cuts in the job, with its assays.</source>
        <translation>%1 Schnitte samt Assays im Projekt gespeichert.</translation>
    </message>
    <message>
        <source>Drawing the plots</source>
        <translation>Diagramme werden gezeichnet</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV-Tabelle (*.csv)</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>%1 geschrieben.</translation>
    </message>
    <message>
        <source>Export Cut Table</source>
        <translation>Schnitttabelle exportieren</translation>
    </message>
    <message>
        <source>cuts</source>
        <translation>Schnitte</translation>
    </message>
    <message>
        <source>Export Assay</source>
        <translation>Assay exportieren</translation>
    </message>
    <message>
        <source>The assays have changes that are not stored in the job.</source>
        <translation>Die Assays enthalten Änderungen, die nicht im Projekt gespeichert sind.</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Gravity curve</source>
        <translation>Dichtekurve</translation>
    </message>
    <message>
        <source>Flow and light ends</source>
        <translation>Strom und Leichtsieder</translation>
    </message>
    <message>
        <source>The coloured rows are estimates, typical for this gravity. Overwrite or delete them.</source>
        <translation>Die farbigen Zeilen sind Abschätzungen, typisch für diese Dichte. Überschreiben oder löschen Sie sie.</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>Optional</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>Kind of curve</source>
        <translation>Art der Kurve</translation>
    </message>
    <message>
        <source>Basis</source>
        <translation>Basis</translation>
    </message>
    <message>
        <source>by volume</source>
        <translation>nach Volumen</translation>
    </message>
    <message>
        <source>by mass</source>
        <translation>nach Masse</translation>
    </message>
    <message>
        <source>Unit of the temperatures</source>
        <translation>Einheit der Temperaturen</translation>
    </message>
    <message>
        <source>The unit that the numbers in the table are in. They are not converted.</source>
        <translation>Die Einheit der Zahlen in der Tabelle. Sie werden nicht umgerechnet.</translation>
    </message>
    <message>
        <source>Bulk gravity</source>
        <translation>Gesamtdichte</translation>
    </message>
    <message>
        <source>Kind of bulk gravity</source>
        <translation>Art der Gesamtdichte</translation>
    </message>
    <message>
        <source>specific, 60 °F</source>
        <translation>relativ, 60 °F</translation>
    </message>
    <message>
        <source>Distillation curve</source>
        <translation>Siedekurve</translation>
    </message>
    <message>
        <source>Volume %</source>
        <translation>Volumen-%</translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation>&amp;Art</translation>
    </message>
    <message>
        <source>Press&amp;ure</source>
        <translation>Dr&amp;uck</translation>
    </message>
    <message>
        <source>Bulk &amp;gravity</source>
        <translation>&amp;Gesamtdichte</translation>
    </message>
    <message>
        <source>Kind of gravity</source>
        <translation>Art der Dichte</translation>
    </message>
    <message>
        <source>Mid-percent</source>
        <translation>Mittelprozent</translation>
    </message>
    <message>
        <source>Two points or more, at percentages of the TBP curve. They are adjusted to the bulk gravity, if there is one. Without them the gravities are estimated.</source>
        <translation>Mindestens zwei Punkte, bei Prozentwerten der TBP-Kurve. Sie werden an die Gesamtdichte angeglichen, falls diese gegeben ist. Ohne sie werden die Dichten abgeschätzt.</translation>
    </message>
    <message>
        <source>Name the component first.</source>
        <translation>Nennen Sie zuerst die Komponente.</translation>
    </message>
    <message>
        <source>Light ends</source>
        <translation>Leichtsieder</translation>
    </message>
    <message>
        <source>Water basis</source>
        <translation>Wasserbasis</translation>
    </message>
    <message>
        <source>on top (dry basis)</source>
        <translation>zusätzlich (wasserfreie Basis)</translation>
    </message>
    <message>
        <source>included (wet basis)</source>
        <translation>enthalten (Basis feucht)</translation>
    </message>
    <message>
        <source>Add a component, or water…</source>
        <translation>Komponente oder Wasser hinzufügen…</translation>
    </message>
    <message>
        <source>Total f&amp;low</source>
        <translation>Gesam&amp;tstrom</translation>
    </message>
    <message>
        <source>Total flow</source>
        <translation>Gesamtstrom</translation>
    </message>
    <message>
        <source>Unit of the flows</source>
        <translation>Einheit der Ströme</translation>
    </message>
    <message>
        <source>&amp;Water flow</source>
        <translation>&amp;Wasserstrom</translation>
    </message>
    <message>
        <source>Water flow</source>
        <translation>Wasserstrom</translation>
    </message>
    <message>
        <source>Sul&amp;fur [mass %]</source>
        <translation>S&amp;chwefel [Massen-%]</translation>
    </message>
    <message>
        <source>Sulfur</source>
        <translation>Schwefel</translation>
    </message>
    <message>
        <source>L&amp;ight ends</source>
        <translation>&amp;Leichtsieder</translation>
    </message>
    <message>
        <source>Unit of the light ends</source>
        <translation>Einheit der Leichtsieder</translation>
    </message>
    <message>
        <source>Crude Databank</source>
        <translation>Rohöldatenbank</translation>
    </message>
    <message>
        <source>Search crudes</source>
        <translation>Rohöle suchen</translation>
    </message>
    <message>
        <source>Search: name or origin</source>
        <translation>Suche: Name oder Herkunft</translation>
    </message>
    <message>
        <source>Crudes</source>
        <translation>Rohöle</translation>
    </message>
    <message>
        <source>&amp;Start an Assay</source>
        <translation>&amp;Assay anlegen</translation>
    </message>
    <message>
        <source>The databank has no curves. An assay starts with the curve that is typical for the crude&apos;s gravity. That is an estimate, 25 to 50 kelvin off, for you to overwrite.</source>
        <translation>Die Datenbank enthält keine Kurven. Ein Assay beginnt mit der Kurve, die für die Dichte des Rohöls typisch ist. Diese Abschätzung weicht um 25 bis 50 Kelvin ab und ist zum Überschreiben gedacht.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Ranges of cuts</source>
        <translation>Schnittbereiche</translation>
    </message>
    <message>
        <source>Cut points</source>
        <translation>Schnittgrenzen</translation>
    </message>
    <message>
        <source>Critical constants</source>
        <translation>Kritische Daten</translation>
    </message>
    <message>
        <source>D86 to TBP</source>
        <translation>D86 in TBP</translation>
    </message>
    <message>
        <source>D2887 to TBP</source>
        <translation>D2887 in TBP</translation>
    </message>
    <message>
        <source>&amp;Default Ranges</source>
        <translation>Stan&amp;dardbereiche</translation>
    </message>
    <message>
        <source>Cl&amp;ear: One Cut</source>
        <translation>Leeren: e&amp;in Schnitt</translation>
    </message>
    <message>
        <source>The number of cuts is a whole number from 1 to 999.</source>
        <translation>Die Anzahl der Schnitte ist eine ganze Zahl von 1 bis 999.</translation>
    </message>
    <message>
        <source>A range counts when all its three cells are filled.</source>
        <translation>Ein Bereich zählt, wenn alle drei Zellen ausgefüllt sind.</translation>
    </message>
    <message>
        <source>Cut point</source>
        <translation>Schnittgrenze</translation>
    </message>
    <message>
        <source>Outside the method&apos;s range</source>
        <translation>Außerhalb des Bereichs der Methode</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Diagramme</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Eigenschaften</translation>
    </message>
    <message>
        <source>Bulk values</source>
        <translation>Gesamtwerte</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Properties (* outside the method&apos;s range)</source>
        <translation>Eigenschaften (* außerhalb des Bereichs der Methode)</translation>
    </message>
    <message>
        <source>Cuts of the blend</source>
        <translation>Schnitte der Mischung</translation>
    </message>
    <message>
        <source>TBP at 1 atm</source>
        <translation>TBP bei 1 atm</translation>
    </message>
    <message>
        <source>Extrapolated</source>
        <translation>Extrapoliert</translation>
    </message>
    <message>
        <source>Boiling curves</source>
        <translation>Siedekurven</translation>
    </message>
    <message>
        <source>Gravity by cut</source>
        <translation>Dichte je Schnitt</translation>
    </message>
    <message>
        <source>Molecular weight by cut</source>
        <translation>Molmasse je Schnitt</translation>
    </message>
    <message>
        <source>Distilled [mass %]</source>
        <translation>Destilliert [Massen-%]</translation>
    </message>
    <message>
        <source>Distilled [volume %]</source>
        <translation>Destilliert [Volumen-%]</translation>
    </message>
    <message>
        <source>fit</source>
        <translation>Anpassung</translation>
    </message>
    <message>
        <source>Mole fraction of %1 in the liquid, at %2</source>
        <translation>Molanteil von %1 in der Flüssigkeit, bei %2</translation>
    </message>
    <message>
        <source>In the vapor</source>
        <translation>Molanteil im Dampf</translation>
    </message>
    <message>
        <source>Mole fraction of %1, at %2</source>
        <translation>Molanteil von %1, bei %2</translation>
    </message>
    <message>
        <source>Liquid (bubble)</source>
        <translation>Flüssigkeit (Siedelinie)</translation>
    </message>
    <message>
        <source>Vapor (dew)</source>
        <translation>Dampf (Taulinie)</translation>
    </message>
    <message>
        <source>Bubble points</source>
        <translation>Siedepunkte</translation>
    </message>
    <message>
        <source>Dew points</source>
        <translation>Taupunkte</translation>
    </message>
    <message>
        <source>%1, at %2</source>
        <translation>%1, bei %2</translation>
    </message>
    <message>
        <source>Vapor fraction</source>
        <translation>Dampfanteil</translation>
    </message>
    <message>
        <source>T-xy of a pair</source>
        <translation>T-x,y-Diagramm (binär)</translation>
    </message>
    <message>
        <source>P-xy of a pair</source>
        <translation>P-x,y-Diagramm (binär)</translation>
    </message>
    <message>
        <source>x-y of a pair</source>
        <translation>x,y-Diagramm (binär)</translation>
    </message>
    <message>
        <source>Bubble and dew curves</source>
        <translation>Siede- und Taulinie</translation>
    </message>
    <message>
        <source>Against temperature</source>
        <translation>Über der Temperatur</translation>
    </message>
    <message>
        <source>Against pressure</source>
        <translation>Über dem Druck</translation>
    </message>
    <message>
        <source>This diagram needs a temperature. Give one, or a feed whose flash finds it.</source>
        <translation>Dieses Diagramm braucht eine Temperatur. Geben Sie eine an, oder einen Zulauf, dessen Flash sie liefert.</translation>
    </message>
    <message>
        <source>This diagram needs a pressure. Give one, or a feed whose flash finds it.</source>
        <translation>Dieses Diagramm braucht einen Druck. Geben Sie einen an, oder einen Zulauf, dessen Flash ihn liefert.</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Linear</translation>
    </message>
    <message>
        <source>Logarithmic</source>
        <translation>Logarithmisch</translation>
    </message>
    <message>
        <source>Logarithmic against 1/T</source>
        <translation>Logarithmisch über 1/T</translation>
    </message>
    <message>
        <source>%1 (estimated)</source>
        <translation>%1 (abgeschätzt)</translation>
    </message>
    <message>
        <source>%1 has no value in this range of temperature. %2</source>
        <translation>%1 hat in diesem Temperaturbereich keinen Wert. %2</translation>
    </message>
    <message>
        <source>These coefficients give no value in their range.</source>
        <translation>Diese Koeffizienten liefern in ihrem Bereich keinen Wert.</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>In Arbeit</translation>
    </message>
    <message>
        <source>The %1 pasted rows do not fit below this cell. Nothing was pasted.</source>
        <translation>Die %1 Zeilen passen nicht unter diese Zelle. Es wurde nichts eingefügt.</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>E&amp;infügen</translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation>&amp;Leeren</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Alles auswählen</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was changed.</source>
        <translation>Abgebrochen. Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>The bank&apos;s ID range is used up. The IDs of deleted components can be used again, but an old job that names one would then get a different component.</source>
        <translation>Der ID-Bereich der Datenbank ist aufgebraucht. Die IDs gelöschter Komponenten können wiederverwendet werden, doch ein altes Projekt, das eine davon nennt, erhielte dann eine andere Komponente.</translation>
    </message>
    <message>
        <source>Reuse IDs</source>
        <translation>IDs wiederverwenden</translation>
    </message>
    <message>
        <source>Entered by the user</source>
        <translation>Vom Benutzer eingegeben</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>Meldungen</translation>
    </message>
    <message>
        <source>%1 more messages are not shown. The command line lists them all.</source>
        <translation>%1 weitere Meldungen werden nicht angezeigt. Die Kommandozeile listet alle auf.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Bank</source>
        <translation>Datenbank</translation>
    </message>
    <message>
        <source>Convert to Another Form</source>
        <translation>In andere Form umrechnen</translation>
    </message>
    <message>
        <source>Coefficients</source>
        <translation>Koeffizienten</translation>
    </message>
    <message>
        <source>Error of the conversion</source>
        <translation>Fehler der Umrechnung</translation>
    </message>
    <message>
        <source>&amp;Use the Converted Form</source>
        <translation>Umgerechnete &amp;Form verwenden</translation>
    </message>
    <message>
        <source>Lowest temperature</source>
        <translation>Niedrigste Temperatur</translation>
    </message>
    <message>
        <source>Highest temperature</source>
        <translation>Höchste Temperatur</translation>
    </message>
    <message>
        <source>&amp;Convert to</source>
        <translation>&amp;Umrechnen in</translation>
    </message>
    <message>
        <source>&amp;from</source>
        <translation>&amp;von</translation>
    </message>
    <message>
        <source>&amp;to</source>
        <translation>&amp;bis</translation>
    </message>
    <message>
        <source>Converted %1.</source>
        <translation>Umgerechnet: %1.</translation>
    </message>
    <message>
        <source>Error [%]</source>
        <translation>Fehler [%]</translation>
    </message>
    <message>
        <source>The two forms are the same function.</source>
        <translation>Beide Formen sind dieselbe Funktion.</translation>
    </message>
    <message>
        <source>Convert %1 of %2</source>
        <translation>%1 von %2 umrechnen</translation>
    </message>
    <message>
        <source>User Equations</source>
        <translation>Benutzergleichungen</translation>
    </message>
    <message>
        <source>The equation&apos;s text</source>
        <translation>Text der Gleichung</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>&amp;Equation</source>
        <translation>&amp;Gleichung</translation>
    </message>
    <message>
        <source>%1 (new)</source>
        <translation>%1 (neu)</translation>
    </message>
    <message>
        <source>Saved. It is now among the forms to enter and to fit.</source>
        <translation>Gespeichert. Die Form steht nun zum Eingeben und Anpassen bereit.</translation>
    </message>
    <message>
        <source>The equation is not saved. Discard the changes?</source>
        <translation>Die Gleichung ist nicht gespeichert. Änderungen verwerfen?</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportieren…</translation>
    </message>
    <message>
        <source>Equation of state</source>
        <translation>Zustandsgleichung</translation>
    </message>
    <message>
        <source>Activity model</source>
        <translation>Aktivitätsmodell</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>This format carries everything, exactly.</source>
        <translation>Dieses Format überträgt alles exakt.</translation>
    </message>
    <message>
        <source>components</source>
        <translation>Komponenten</translation>
    </message>
    <message>
        <source>The name ends in .%1, but the format is %2. Choose the other format above, or another name.</source>
        <translation>Der Name endet auf .%1, das Format ist aber %2. Wählen Sie oben das andere Format oder einen anderen Namen.</translation>
    </message>
    <message>
        <source>Folders</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Durchsuchen…</translation>
    </message>
    <message>
        <source>Work folder</source>
        <translation>Arbeitsordner</translation>
    </message>
    <message>
        <source>Pool folder</source>
        <translation>Pool-Ordner</translation>
    </message>
    <message>
        <source>&amp;Use These</source>
        <translation>Über&amp;nehmen</translation>
    </message>
    <message>
        <source>There is no folder %1. Give its whole path, or make it first.</source>
        <translation>Den Ordner %1 gibt es nicht. Geben Sie den vollständigen Pfad an, oder legen Sie ihn zuerst an.</translation>
    </message>
    <message>
        <source>&amp;Work folder</source>
        <translation>&amp;Arbeitsordner</translation>
    </message>
    <message>
        <source>&amp;Pool folder</source>
        <translation>&amp;Pool-Ordner</translation>
    </message>
    <message>
        <source>The work folder holds your components and jobs; leave it empty for the usual one. The pool is a folder that a team shares; leave it empty for none, or to stay on a server. Nothing is moved.</source>
        <translation>Der Arbeitsordner enthält Ihre Komponenten und Projekte; bleibt das Feld leer, gilt der übliche. Der Pool ist ein gemeinsamer Ordner eines Teams; bleibt das Feld leer, gibt es keinen. Ein Pool auf einem Server bleibt dann eingestellt. Es wird nichts verschoben.</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Zurück</translation>
    </message>
    <message>
        <source>Keep both</source>
        <translation>Beide behalten</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Überspringen</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Import</translation>
    </message>
    <message>
        <source>Components to import</source>
        <translation>Zu importierende Komponenten</translation>
    </message>
    <message>
        <source>For all clashes</source>
        <translation>Bei allen Konflikten</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Dezimalzeichen</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importieren</translation>
    </message>
    <message>
        <source>Which decimal mark?</source>
        <translation>Welches Dezimalzeichen?</translation>
    </message>
    <message>
        <source>Decimal point: 1,234.5</source>
        <translation>Dezimalpunkt: 1,234.5</translation>
    </message>
    <message>
        <source>Decimal comma: 1.234,5</source>
        <translation>Dezimalkomma: 1.234,5</translation>
    </message>
    <message>
        <source>Everything was understood.</source>
        <translation>Alles wurde erkannt.</translation>
    </message>
    <message>
        <source>&amp;Bank</source>
        <translation>&amp;Datenbank</translation>
    </message>
    <message>
        <source>For all &amp;clashes</source>
        <translation>Bei allen &amp;Konflikten</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message>
        <source>constants %1, curves %2, series %3</source>
        <translation>Konstanten %1, Kurven %2, Messreihen %3</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>CAS</source>
        <translation>CAS</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Has the name or CAS of</source>
        <translation>Name oder CAS wie</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Aktion</translation>
    </message>
    <message>
        <source>%1 files</source>
        <translation>%1 Dateien</translation>
    </message>
    <message>
        <source>%1 cannot be imported. Nothing was stored.</source>
        <translation>Import nicht möglich: %1. Es wurde nichts gespeichert.</translation>
    </message>
    <message>
        <source>%1: %2 new, %3 clashing. Sets of binary parameters: %4. Nothing is stored until you choose Import.</source>
        <translation>%1: %2 neu, %3 mit Konflikt. Binärparametersätze: %4. Gespeichert wird erst, wenn Sie Importieren wählen.</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
    <message>
        <source>Plot Properties</source>
        <translation>Eigenschaften im Diagramm</translation>
    </message>
    <message>
        <source>Plotted components</source>
        <translation>Dargestellte Komponenten</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Skala</translation>
    </message>
    <message>
        <source>&amp;Export PNG, PDF or CSV…</source>
        <translation>PNG, PDF oder CSV e&amp;xportieren…</translation>
    </message>
    <message>
        <source>Add a component…</source>
        <translation>Komponente hinzufügen…</translation>
    </message>
    <message>
        <source>saturated or low</source>
        <translation>Sättigung</translation>
    </message>
    <message>
        <source>&amp;Property</source>
        <translation>Ei&amp;genschaft</translation>
    </message>
    <message>
        <source>&amp;at</source>
        <translation>be&amp;i</translation>
    </message>
    <message>
        <source>Add components at the left, such as water.</source>
        <translation>Fügen Sie links Komponenten hinzu, etwa water.</translation>
    </message>
    <message>
        <source>There is nothing to draw.</source>
        <translation>Es gibt nichts zu zeichnen.</translation>
    </message>
    <message>
        <source>Only the first %1 components are drawn.</source>
        <translation>Nur die ersten %1 Komponenten werden gezeichnet.</translation>
    </message>
    <message>
        <source>Export Plot</source>
        <translation>Diagramm exportieren</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Drucken…</translation>
    </message>
    <message>
        <source>&amp;Save as PDF or HTML…</source>
        <translation>Als PDF oder HTML &amp;speichern…</translation>
    </message>
    <message>
        <source>Save Report</source>
        <translation>Bericht speichern</translation>
    </message>
    <message>
        <source>PDF (*.pdf);;HTML (*.html)</source>
        <translation>PDF (*.pdf);;HTML (*.html)</translation>
    </message>
    <message>
        <source>UNIFAC Groups and BIPs</source>
        <translation>UNIFAC-Gruppen und BIPs</translation>
    </message>
    <message>
        <source>Subgroups</source>
        <translation>Untergruppen</translation>
    </message>
    <message>
        <source>Interactions</source>
        <translation>Wechselwirkungen</translation>
    </message>
    <message>
        <source>Select a group of your own. The others are read-only.</source>
        <translation>Wählen Sie eine eigene Gruppe. Die anderen sind schreibgeschützt.</translation>
    </message>
    <message>
        <source>Subgroups. Your own stand first, and may have a main group with a name of your own.</source>
        <translation>Untergruppen. Ihre eigenen stehen oben und können eine selbst benannte Hauptgruppe haben.</translation>
    </message>
    <message>
        <source>&amp;Add a Group Like This</source>
        <translation>Ähnliche Gruppe &amp;hinzufügen</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nummer</translation>
    </message>
    <message>
        <source>Main group</source>
        <translation>Hauptgruppe</translation>
    </message>
    <message>
        <source>own</source>
        <translation>eigen</translation>
    </message>
    <message>
        <source>pool</source>
        <translation>Pool</translation>
    </message>
    <message>
        <source>Interactions of m = %1, in K. You may fill the blanks.</source>
        <translation>Wechselwirkungen von m = %1, in K. Leere Zellen können Sie ausfüllen.</translation>
    </message>
    <message>
        <source>Main group n</source>
        <translation>Hauptgruppe n</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Einheiten</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modelle</translation>
    </message>
    <message>
        <source>The checks find nothing that disagrees.</source>
        <translation>Die Prüfungen finden keine Widersprüche.</translation>
    </message>
    <message>
        <source>Models of a simulator, and what they need of this component:</source>
        <translation>Modelle eines Simulators und was sie von dieser Komponente brauchen:</translation>
    </message>
    <message>
        <source>Copy to User Bank</source>
        <translation>In Benutzerdatenbank kopieren</translation>
    </message>
    <message>
        <source>Fill In…</source>
        <translation>Ergänzen…</translation>
    </message>
    <message>
        <source>Component data</source>
        <translation>Komponentendaten</translation>
    </message>
    <message>
        <source>Checks</source>
        <translation>Prüfungen</translation>
    </message>
    <message>
        <source>Imported</source>
        <translation>Import</translation>
    </message>
    <message>
        <source>ID %1</source>
        <translation>ID %1</translation>
    </message>
    <message>
        <source>%1 bank</source>
        <translation>Datenbank „%1“</translation>
    </message>
    <message>
        <source>%1 bank, read-only</source>
        <translation>„%1“, schreibgeschützt</translation>
    </message>
    <message>
        <source>changed by %1</source>
        <translation>geändert von %1</translation>
    </message>
    <message>
        <source>Minimum required data that is missing: %1.</source>
        <translation>Fehlende Mindestdaten: %1.</translation>
    </message>
    <message>
        <source>Checks (%1)</source>
        <translation>Prüfungen (%1)</translation>
    </message>
    <message>
        <source>Constants</source>
        <translation>Konstanten</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>fehlt</translation>
    </message>
    <message>
        <source>constants</source>
        <translation>Konstanten</translation>
    </message>
    <message>
        <source>Logarithm</source>
        <translation>Logarithmus</translation>
    </message>
    <message>
        <source>Pressure unit</source>
        <translation>Druckeinheit</translation>
    </message>
    <message>
        <source>Temperature unit</source>
        <translation>Temperatureinheit</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Show and enter as</source>
        <translation>Anzeigen und eingeben als</translation>
    </message>
    <message>
        <source>Type or paste %1 coefficients. They are stored when all cells are filled, or you choose Store.</source>
        <translation>Geben oder fügen Sie %1 Koeffizienten ein. Sie werden gespeichert, wenn alle Zellen ausgefüllt sind oder Sie Speichern wählen.</translation>
    </message>
    <message>
        <source>The curve %1.</source>
        <translation>Die Kurve %1.</translation>
    </message>
    <message>
        <source>No range is stated, so nothing can be marked as extrapolated.</source>
        <translation>Es ist kein Bereich angegeben, daher kann nichts als extrapoliert markiert werden.</translation>
    </message>
    <message>
        <source>Source (%1):</source>
        <translation>Quelle (%1):</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>%1 is blank, but %2 is given. Type 0 if that is meant.</source>
        <translation>%1 ist leer, aber %2 ist angegeben. Geben Sie 0 ein, falls das gemeint ist.</translation>
    </message>
    <message>
        <source>Go on typing, or choose Store if these are all the coefficients.</source>
        <translation>Geben Sie weitere ein, oder wählen Sie Speichern, wenn dies alle Koeffizienten sind.</translation>
    </message>
    <message>
        <source>Not stored yet: %1</source>
        <translation>Noch nicht gespeichert: %1</translation>
    </message>
    <message>
        <source>Correlation</source>
        <translation>Korrelation</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Eingeben</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>%1, %2, in use</source>
        <translation>%1, %2, aktiv</translation>
    </message>
    <message>
        <source>%1, %2, not in use</source>
        <translation>%1, %2, inaktiv</translation>
    </message>
    <message>
        <source>Compare all of them</source>
        <translation>Alle vergleichen</translation>
    </message>
    <message>
        <source>%1, new</source>
        <translation>%1, neu</translation>
    </message>
    <message>
        <source>%1. It is meant for %2 to %3, and follows the component&apos;s constants.</source>
        <translation>%1. Die Methode gilt von %2 bis %3 und folgt den Konstanten der Komponente.</translation>
    </message>
    <message>
        <source>No correlation yet.
Enter its coefficients, or fit it to measurements.</source>
        <translation>Noch keine Korrelation.
Geben Sie ihre Koeffizienten ein, oder passen Sie sie an Messwerte an.</translation>
    </message>
    <message>
        <source>This component has no such correlation.</source>
        <translation>Diese Komponente hat keine solche Korrelation.</translation>
    </message>
    <message>
        <source>Open Fit…</source>
        <translation>Anpassung öffnen…</translation>
    </message>
    <message>
        <source>Fit…</source>
        <translation>Fit…</translation>
    </message>
    <message>
        <source>&amp;Convert to Another Form…</source>
        <translation>In andere Form &amp;umrechnen…</translation>
    </message>
    <message>
        <source>&amp;Use This One</source>
        <translation>Diese &amp;verwenden</translation>
    </message>
    <message>
        <source>Return to the Usual &amp;Order of Methods</source>
        <translation>Zurück zur üblichen &amp;Reihenfolge der Methoden</translation>
    </message>
    <message>
        <source>&amp;Scale to the Triple Point</source>
        <translation>Auf den &amp;Tripelpunkt skalieren</translation>
    </message>
    <message>
        <source>Remove the &amp;Points That Belong to No Fit</source>
        <translation>&amp;Punkte entfernen, die zu keiner Anpassung gehören</translation>
    </message>
    <message>
        <source>Subgroup</source>
        <translation>Untergruppe</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>No UNIFAC groups yet. Type a count beside each subgroup of the molecule.</source>
        <translation>Noch keine UNIFAC-Gruppen. Geben Sie neben jeder Untergruppe des Moleküls die Anzahl ein.</translation>
    </message>
    <message>
        <source>This component has no UNIFAC groups.</source>
        <translation>Diese Komponente hat keine UNIFAC-Gruppen.</translation>
    </message>
    <message>
        <source>The groups add up to %1, %2 g/mol, with r = %3 and q = %4.</source>
        <translation>Die Gruppen ergeben %1, %2 g/mol, mit r = %3 und q = %4.</translation>
    </message>
    <message>
        <source>The molecular weight is %1 g/mol, so a group is wrong or missing.</source>
        <translation>Die Molmasse beträgt %1 g/mol, also ist eine Gruppe falsch oder fehlt.</translation>
    </message>
    <message>
        <source>A count cannot be negative.</source>
        <translation>Eine Anzahl kann nicht negativ sein.</translation>
    </message>
    <message>
        <source>groups</source>
        <translation>Gruppen</translation>
    </message>
    <message>
        <source>Kept text</source>
        <translation>Aufbewahrter Text</translation>
    </message>
    <message>
        <source>Nothing.</source>
        <translation>Nichts.</translation>
    </message>
    <message>
        <source>Imported and typed binary parameters, with this component as i:</source>
        <translation>Importierte und eingegebene Binärparameter, mit dieser Komponente als i:</translation>
    </message>
    <message>
        <source>Imported text that has no field here, and is written again in its own format:</source>
        <translation>Importierter Text, der hier kein Feld hat und in seinem eigenen Format wieder geschrieben wird:</translation>
    </message>
    <message>
        <source>Edit %1 of %2</source>
        <translation>%1 von %2 bearbeiten</translation>
    </message>
    <message>
        <source>Separate entries with semicolons</source>
        <translation>Einträge durch Semikolon trennen</translation>
    </message>
    <message>
        <source>Optional; it gives the molecular weight</source>
        <translation>Optional; liefert die Molmasse</translation>
    </message>
    <message>
        <source>Nothing is estimated. You type the component&apos;s data in the editor.</source>
        <translation>Es wird nichts abgeschätzt. Sie geben die Daten der Komponente im Editor ein.</translation>
    </message>
    <message>
        <source>Fill In What Is Missing</source>
        <translation>Fehlendes ergänzen</translation>
    </message>
    <message>
        <source>Values to add</source>
        <translation>Zu ergänzende Werte</translation>
    </message>
    <message>
        <source>&amp;Store the Ticked Values</source>
        <translation>Angehakte Werte &amp;speichern</translation>
    </message>
    <message>
        <source>&amp;Redo the estimated and derived values</source>
        <translation>Abgeschätzte und abgeleitete Werte &amp;neu berechnen</translation>
    </message>
    <message>
        <source>Nothing more can be derived or estimated for %1.</source>
        <translation>Für %1 lässt sich nichts weiter ableiten oder abschätzen.</translation>
    </message>
    <message>
        <source>These values can be stored in %1. Given values stay as they are.</source>
        <translation>Diese Werte können in %1 gespeichert werden. Gegebene Werte bleiben unverändert.</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>Wahl</translation>
    </message>
    <message>
        <source>Fill in what is missing</source>
        <translation>Fehlendes ergänzen</translation>
    </message>
    <message>
        <source>New Component</source>
        <translation>Neue Komponente</translation>
    </message>
    <message>
        <source>Ways to define a component</source>
        <translation>Wege, eine Komponente zu definieren</translation>
    </message>
    <message>
        <source>Structure or groups</source>
        <translation>Struktur oder Gruppen</translation>
    </message>
    <message>
        <source>Pseudocomponent</source>
        <translation>Pseudokomponente</translation>
    </message>
    <message>
        <source>Combustion solid</source>
        <translation>Festbrennstoff</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Blank</source>
        <translation>Leer</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Name</translation>
    </message>
    <message>
        <source>&amp;CAS number</source>
        <translation>&amp;CAS-Nummer</translation>
    </message>
    <message>
        <source>%1 components</source>
        <translation>%1 Komponenten</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>%1 hinzufügen</translation>
    </message>
    <message>
        <source>Estimates</source>
        <translation>Abschätzungen</translation>
    </message>
    <message>
        <source>Molecular weight by</source>
        <translation>Molmasse nach</translation>
    </message>
    <message>
        <source>Critical constants by</source>
        <translation>Kritische Daten nach</translation>
    </message>
    <message>
        <source>this, or</source>
        <translation>dies oder</translation>
    </message>
    <message>
        <source>this</source>
        <translation>dies</translation>
    </message>
    <message>
        <source>if known</source>
        <translation>falls bekannt</translation>
    </message>
    <message>
        <source>To store</source>
        <translation>Zu speichern</translation>
    </message>
    <message>
        <source>Heating value by</source>
        <translation>Brennwert nach</translation>
    </message>
    <message>
        <source>Analysis of the dry solid, in mass %</source>
        <translation>Analyse des trockenen Feststoffs, in Massen-%</translation>
    </message>
    <message>
        <source>Carbon</source>
        <translation>Kohlenstoff</translation>
    </message>
    <message>
        <source>Hydrogen</source>
        <translation>Wasserstoff</translation>
    </message>
    <message>
        <source>Oxygen</source>
        <translation>Sauerstoff</translation>
    </message>
    <message>
        <source>Nitrogen</source>
        <translation>Stickstoff</translation>
    </message>
    <message>
        <source>Ash</source>
        <translation>Asche</translation>
    </message>
    <message>
        <source>Other elements</source>
        <translation>Andere Elemente</translation>
    </message>
    <message>
        <source>Gross heating value [MJ/kg]</source>
        <translation>Brennwert [MJ/kg]</translation>
    </message>
    <message>
        <source>Heat capacity [kJ/(kg K)]</source>
        <translation>Wärmekapazität [kJ/(kg K)]</translation>
    </message>
    <message>
        <source>Type the elemental analysis.</source>
        <translation>Geben Sie die Elementaranalyse ein.</translation>
    </message>
    <message>
        <source>Groups of</source>
        <translation>Gruppen nach</translation>
    </message>
    <message>
        <source>Joback groups</source>
        <translation>Joback-Gruppen</translation>
    </message>
    <message>
        <source>Elliott (UNIFAC) groups</source>
        <translation>Elliott-Gruppen (UNIFAC)</translation>
    </message>
    <message>
        <source>&amp;MOL File…</source>
        <translation>&amp;MOL-Datei…</translation>
    </message>
    <message>
        <source>&amp;Store</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Open MOL File</source>
        <translation>MOL-Datei öffnen</translation>
    </message>
    <message>
        <source>MOL files (*.mol *.sdf);;All files (*)</source>
        <translation>MOL-Dateien (*.mol *.sdf);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Structure</source>
        <translation>Struktur</translation>
    </message>
    <message>
        <source>Decimal mark as the numbers show</source>
        <translation>Dezimalzeichen aus den Zahlen erkennen</translation>
    </message>
    <message>
        <source>Decimal point</source>
        <translation>Dezimalpunkt</translation>
    </message>
    <message>
        <source>Decimal comma</source>
        <translation>Dezimalkomma</translation>
    </message>
    <message>
        <source>No row of the table has an estimate yet.</source>
        <translation>Noch keine Zeile der Tabelle hat eine Abschätzung.</translation>
    </message>
    <message>
        <source>Open Table</source>
        <translation>Tabelle öffnen</translation>
    </message>
    <message>
        <source>Rows that are refused, and will not be added: %1 of %2.</source>
        <translation>Abgelehnte Zeilen, die nicht hinzugefügt werden: %1 von %2.</translation>
    </message>
    <message>
        <source>Search components</source>
        <translation>Komponenten suchen</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Komponenten</translation>
    </message>
    <message>
        <source>Ranges take MW, Tb, Tm, Tc, Pc, Vc, omega and SG, in your units or with one: Tc=300..400K.
class:alcohol and element:Cl narrow the list too.</source>
        <translation>Bereiche sind für MW, Tb, Tm, Tc, Pc, Vc, omega und SG möglich, in Ihren Einheiten oder mit Einheit: Tc=300..400K.
Auch class:alcohol und element:Cl grenzen die Liste ein.</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>ID</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>No component matches.</source>
        <translation>Keine passende Komponente.</translation>
    </message>
    <message>
        <source>The user bank is empty. Copy a standard component, add a new one, or import a file.</source>
        <translation>Die Benutzerdatenbank ist leer. Kopieren Sie eine Standardkomponente, legen Sie eine neue an, oder importieren Sie eine Datei.</translation>
    </message>
    <message>
        <source>This job has no cuts. Make them with Databank &gt; Distillation Curves.</source>
        <translation>Dieses Projekt hat keine Schnitte. Erzeugen Sie sie mit Datenbank &gt; Siedekurven.</translation>
    </message>
    <message>
        <source>This bank is empty.</source>
        <translation>Diese Datenbank ist leer.</translation>
    </message>
    <message>
        <source>Restore a Backup…</source>
        <translation>Sicherung wiederherstellen…</translation>
    </message>
    <message>
        <source>%1 (read-only)</source>
        <translation>%1 (schreibgeschützt)</translation>
    </message>
    <message>
        <source>Copy components</source>
        <translation>Komponenten kopieren</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Delete %1</source>
        <translation>%1 löschen</translation>
    </message>
    <message>
        <source>Components imported: %1.</source>
        <translation>Importierte Komponenten: %1.</translation>
    </message>
    <message>
        <source>&amp;New Job…</source>
        <translation>&amp;Neues Projekt…</translation>
    </message>
    <message>
        <source>&amp;Open Job…</source>
        <translation>&amp;Projekt öffnen…</translation>
    </message>
    <message>
        <source>Di&amp;stillation Curves…</source>
        <translation>&amp;Siedekurven…</translation>
    </message>
    <message>
        <source>Export &amp;Job…</source>
        <translation>Pro&amp;jekt exportieren…</translation>
    </message>
    <message>
        <source>&amp;Folders…</source>
        <translation>&amp;Ordner…</translation>
    </message>
    <message>
        <source>Publish to the P&amp;ool</source>
        <translation>Im &amp;Pool veröffentlichen</translation>
    </message>
    <message>
        <source>&amp;History of Changes…</source>
        <translation>Ände&amp;rungsverlauf…</translation>
    </message>
    <message>
        <source>&amp;BIPs…</source>
        <translation>&amp;BIPs…</translation>
    </message>
    <message>
        <source>UNIF&amp;AC BIPs…</source>
        <translation>&amp;UNIFAC-BIPs…</translation>
    </message>
    <message>
        <source>Co&amp;mpare…</source>
        <translation>&amp;Vergleichen…</translation>
    </message>
    <message>
        <source>&amp;Mixture Calculator…</source>
        <translation>&amp;Gemischrechner…</translation>
    </message>
    <message>
        <source>&amp;Restore a Backup…</source>
        <translation>&amp;Sicherung wiederherstellen…</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>&amp;View/Edit</source>
        <translation>&amp;Anzeigen/Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;New Component…</source>
        <translation>&amp;Neue Komponente…</translation>
    </message>
    <message>
        <source>&amp;Fill In What Is Missing…</source>
        <translation>&amp;Fehlendes ergänzen…</translation>
    </message>
    <message>
        <source>&amp;User Equations…</source>
        <translation>&amp;Benutzergleichungen…</translation>
    </message>
    <message>
        <source>&amp;Copy Component</source>
        <translation>Komponente &amp;kopieren</translation>
    </message>
    <message>
        <source>&amp;Delete Component…</source>
        <translation>Komponente &amp;löschen…</translation>
    </message>
    <message>
        <source>&amp;Plot Properties…</source>
        <translation>Eigenschaften im Dia&amp;gramm…</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importieren…</translation>
    </message>
    <message>
        <source>List &amp;User Components…</source>
        <translation>Benut&amp;zerkomponenten auflisten…</translation>
    </message>
    <message>
        <source>Pure &amp;Regression…</source>
        <translation>&amp;Reinstoffregression…</translation>
    </message>
    <message>
        <source>&amp;Find Component</source>
        <translation>Komponente &amp;suchen</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;About Thermobank</source>
        <translation>Über &amp;Thermobank</translation>
    </message>
    <message>
        <source>About Thermobank</source>
        <translation>Über Thermobank</translation>
    </message>
    <message>
        <source>Thermobank %1, a databank editor for chemical components.

Free software under the GNU General Public License, version 3 or later, without any warranty.

The standard bank is derived from ChemSep&apos;s, © Harry Kooijman and Ross Taylor, under the Artistic License 2.0, and from the other publications that the file NOTICE credits.</source>
        <translation>Thermobank %1, ein Datenbankeditor für chemische Komponenten.

Freie Software unter der GNU General Public License, Version 3 oder neuer, ohne jede Gewährleistung.

Die Standarddatenbank ist abgeleitet aus der von ChemSep, © Harry Kooijman und Ross Taylor, unter der Artistic License 2.0, und aus den weiteren Veröffentlichungen, die die Datei NOTICE nennt.</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Databank</source>
        <translation>Datenban&amp;k</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Werkzeuge</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;SI Units</source>
        <translation>&amp;SI-Einheiten</translation>
    </message>
    <message>
        <source>&amp;Metric Engineering Units</source>
        <translation>&amp;Metrische technische Einheiten</translation>
    </message>
    <message>
        <source>&amp;English Units</source>
        <translation>&amp;Angloamerikanische Einheiten</translation>
    </message>
    <message>
        <source>&amp;Units…</source>
        <translation>&amp;Einheiten…</translation>
    </message>
    <message>
        <source>New Job: Name Its Folder</source>
        <translation>Neues Projekt: Ordner benennen</translation>
    </message>
    <message>
        <source>This exists already. Choose another name, or Open Job.</source>
        <translation>Dies existiert bereits. Wählen Sie einen anderen Namen oder Projekt öffnen.</translation>
    </message>
    <message>
        <source>Open Job</source>
        <translation>Projekt öffnen</translation>
    </message>
    <message>
        <source>Export Job: Name the New Folder</source>
        <translation>Projekt exportieren: neuen Ordner benennen</translation>
    </message>
    <message>
        <source>This replaces the pool&apos;s component of the same name, last changed by %1.</source>
        <translation>Dies ersetzt die gleichnamige Komponente im Pool, zuletzt geändert von %1.</translation>
    </message>
    <message>
        <source>The checks find an error. %1</source>
        <translation>Die Prüfungen finden einen Fehler. %1</translation>
    </message>
    <message>
        <source>Publish</source>
        <translation>Veröffentlichen</translation>
    </message>
    <message>
        <source>Publish %1</source>
        <translation>%1 veröffentlichen</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>Changes to %1</source>
        <translation>Änderungen an %1</translation>
    </message>
    <message>
        <source>No change is recorded.</source>
        <translation>Es ist keine Änderung verzeichnet.</translation>
    </message>
    <message>
        <source>%1 bank, as it was at %2</source>
        <translation>Datenbank „%1“, Stand %2</translation>
    </message>
    <message>
        <source>Restore which backup? The present file is kept beside it.</source>
        <translation>Welche Sicherung wiederherstellen? Die jetzige Datei bleibt daneben erhalten.</translation>
    </message>
    <message>
        <source>User components</source>
        <translation>Benutzerkomponenten</translation>
    </message>
    <message>
        <source>Last changed</source>
        <translation>Zuletzt geändert</translation>
    </message>
    <message>
        <source>%1 components in %2</source>
        <translation>Komponenten in %2: %1</translation>
    </message>
    <message>
        <source>Basis of the amounts</source>
        <translation>Basis der Mengen</translation>
    </message>
    <message>
        <source>Kind of flash</source>
        <translation>Art des Flashs</translation>
    </message>
    <message>
        <source>by mole</source>
        <translation>nach Stoffmenge</translation>
    </message>
    <message>
        <source>&amp;Flash at</source>
        <translation>&amp;Flash bei</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Bedingung</translation>
    </message>
    <message>
        <source>The &amp;Job&apos;s Cuts</source>
        <translation>Schnitte des Pro&amp;jekts</translation>
    </message>
    <message>
        <source>&amp;Henry&apos;s law for gases in water</source>
        <translation>&amp;Henry-Gesetz für Gase in Wasser</translation>
    </message>
    <message>
        <source>Liquid &amp;viscosity by mass</source>
        <translation>Flüssig&amp;viskosität nach Masse</translation>
    </message>
    <message>
        <source>All needed, except kij</source>
        <translation>Alle erforderlich (kij optional)</translation>
    </message>
    <message>
        <source>Take missing ones as zero</source>
        <translation>Fehlende null setzen</translation>
    </message>
    <message>
        <source>Take all as zero</source>
        <translation>Alle null setzen</translation>
    </message>
    <message>
        <source>&amp;Activity model</source>
        <translation>&amp;Aktivitätsmodell</translation>
    </message>
    <message>
        <source>E&amp;quation of state</source>
        <translation>&amp;Zustandsgleichung</translation>
    </message>
    <message>
        <source>&amp;BIPs</source>
        <translation>&amp;BIPs</translation>
    </message>
    <message>
        <source>Moles</source>
        <translation>Stoffmenge</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>Masse</translation>
    </message>
    <message>
        <source>Mixture Calculator</source>
        <translation>Gemischrechner</translation>
    </message>
    <message>
        <source>Property package</source>
        <translation>Stoffdatenpaket</translation>
    </message>
    <message>
        <source>Phases</source>
        <translation>Phasen</translation>
    </message>
    <message>
        <source>Compositions</source>
        <translation>Zusammensetzungen</translation>
    </message>
    <message>
        <source>Diagram</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>&amp;Open CMP…</source>
        <translation>&amp;CMP öffnen…</translation>
    </message>
    <message>
        <source>E&amp;xport CMP…</source>
        <translation>CMP e&amp;xportieren…</translation>
    </message>
    <message>
        <source>Name of the package</source>
        <translation>Name des Pakets</translation>
    </message>
    <message>
        <source>Package %1</source>
        <translation>Paket %1</translation>
    </message>
    <message>
        <source>Stored the package %1 in the job.</source>
        <translation>Paket %1 im Projekt gespeichert.</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>from</source>
        <translation>von</translation>
    </message>
    <message>
        <source>to</source>
        <translation>bis</translation>
    </message>
    <message>
        <source>Add components at the left, such as ethanol and water.</source>
        <translation>Fügen Sie links Komponenten hinzu, etwa ethanol und water.</translation>
    </message>
    <message>
        <source>Open CMP File</source>
        <translation>CMP-Datei öffnen</translation>
    </message>
    <message>
        <source>CMP files (*.cmp);;All files (*)</source>
        <translation>CMP-Dateien (*.cmp);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Export CMP File</source>
        <translation>CMP-Datei exportieren</translation>
    </message>
    <message>
        <source>CMP files (*.cmp)</source>
        <translation>CMP-Dateien (*.cmp)</translation>
    </message>
    <message>
        <source>Binary Interaction Parameters</source>
        <translation>Binäre Wechselwirkungsparameter</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Unit of b</source>
        <translation>Einheit von b</translation>
    </message>
    <message>
        <source>&amp;Start from These</source>
        <translation>Als &amp;Vorlage übernehmen</translation>
    </message>
    <message>
        <source>After %1</source>
        <translation>Nach %1</translation>
    </message>
    <message>
        <source>&amp;Remove Yours</source>
        <translation>Eigene &amp;entfernen</translation>
    </message>
    <message>
        <source>&amp;Diagram…</source>
        <translation>Dia&amp;gramm…</translation>
    </message>
    <message>
        <source>b in K</source>
        <translation>b in K</translation>
    </message>
    <message>
        <source>b as an energy in cal/mol, as DECHEMA has it</source>
        <translation>b als Energie in cal/mol, wie bei DECHEMA</translation>
    </message>
    <message>
        <source>b as an energy in J/mol</source>
        <translation>b als Energie in J/mol</translation>
    </message>
    <message>
        <source>Source of &amp;yours</source>
        <translation>&amp;Quelle der eigenen Werte</translation>
    </message>
    <message>
        <source>Choose two components.</source>
        <translation>Wählen Sie zwei Komponenten.</translation>
    </message>
    <message>
        <source>The %1 parameters from %2 are kept, but cannot be calculated with.</source>
        <translation>Die %1-Parameter aus %2 bleiben erhalten, doch mit ihnen kann nicht gerechnet werden.</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>Verwendet</translation>
    </message>
    <message>
        <source>%1, with T in K</source>
        <translation>%1, mit T in K</translation>
    </message>
    <message>
        <source>Energy [%1]</source>
        <translation>Energie [%1]</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Yours, ij</source>
        <translation>Eigene, ij</translation>
    </message>
    <message>
        <source>Yours, ji</source>
        <translation>Eigene, ji</translation>
    </message>
    <message>
        <source>Wilson&apos;s energies need both liquid volumes at 25 °C. Give those, or type a = ln(Vj/Vi) first.</source>
        <translation>Die Wilson-Energien brauchen beide Flüssigkeitsvolumina bei 25 °C. Geben Sie diese an, oder geben Sie zuerst a = ln(Vj/Vi) ein.</translation>
    </message>
    <message>
        <source>Give %1 for both ij and ji.</source>
        <translation>Geben Sie %1 für ij und ji an.</translation>
    </message>
    <message>
        <source>Not stored yet. %1</source>
        <translation>Noch nicht gespeichert. %1</translation>
    </message>
    <message>
        <source>Compare Components</source>
        <translation>Komponenten vergleichen</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation>&amp;Vergleichen</translation>
    </message>
    <message>
        <source>w&amp;ith</source>
        <translation>&amp;mit</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Choose two components above.</source>
        <translation>Wählen Sie oben zwei Komponenten.</translation>
    </message>
    <message>
        <source>S&amp;wap</source>
        <translation>&amp;Tauschen</translation>
    </message>
    <message>
        <source>Type a name…</source>
        <translation>Namen eingeben…</translation>
    </message>
    <message>
        <source>Unit of the values</source>
        <translation>Einheit der Werte</translation>
    </message>
    <message>
        <source>Data points</source>
        <translation>Datenpunkte</translation>
    </message>
    <message>
        <source>Source of the data set</source>
        <translation>Quelle des Datensatzes</translation>
    </message>
    <message>
        <source>typed data</source>
        <translation>eingegebene Daten</translation>
    </message>
    <message>
        <source>Where these points come from</source>
        <translation>Woher diese Punkte stammen</translation>
    </message>
    <message>
        <source>choose</source>
        <translation>wählen</translation>
    </message>
    <message>
        <source>The unit that the numbers in the table are in. Changing it does not convert them.</source>
        <translation>Die Einheit der Zahlen in der Tabelle. Ein Wechsel rechnet sie nicht um.</translation>
    </message>
    <message>
        <source>&amp;T is in</source>
        <translation>&amp;T in</translation>
    </message>
    <message>
        <source>&amp;values are in</source>
        <translation>&amp;Werte in</translation>
    </message>
    <message>
        <source>Which unit are the temperatures in? Choose it above the table.</source>
        <translation>In welcher Einheit stehen die Temperaturen? Wählen Sie sie über der Tabelle.</translation>
    </message>
    <message>
        <source>Which unit are the values in? Choose it above the table.</source>
        <translation>In welcher Einheit stehen die Werte? Wählen Sie sie über der Tabelle.</translation>
    </message>
    <message>
        <source>A row takes part once it has both numbers.</source>
        <translation>Eine Zeile zählt, sobald sie beide Zahlen enthält.</translation>
    </message>
    <message>
        <source>This point is suspect.</source>
        <translation>Dieser Punkt ist verdächtig.</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>Aktiv</translation>
    </message>
    <message>
        <source>Dev. [%]</source>
        <translation>Abw. [%]</translation>
    </message>
    <message>
        <source>Pure Regression</source>
        <translation>Reinstoffregression</translation>
    </message>
    <message>
        <source>Choose a component…</source>
        <translation>Komponente wählen…</translation>
    </message>
    <message>
        <source>Decimal Point: 1,234.5</source>
        <translation>Dezimalpunkt: 1,234.5</translation>
    </message>
    <message>
        <source>Decimal Comma: 1.234,5</source>
        <translation>Dezimalkomma: 1.234,5</translation>
    </message>
    <message>
        <source>E&amp;xclude Suspects</source>
        <translation>&amp;Verdächtige ausschließen</translation>
    </message>
    <message>
        <source>&amp;Report…</source>
        <translation>&amp;Bericht…</translation>
    </message>
    <message>
        <source>Open Measurements</source>
        <translation>Messwerte öffnen</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>Beispiel</translation>
    </message>
    <message>
        <source>Propert&amp;y</source>
        <translation>&amp;Eigenschaft</translation>
    </message>
    <message>
        <source>The fit was cancelled. It starts again with the next change.</source>
        <translation>Die Anpassung wurde abgebrochen. Sie startet mit der nächsten Änderung neu.</translation>
    </message>
    <message>
        <source>&amp;Save as New Component</source>
        <translation>Als neue Komponente &amp;speichern</translation>
    </message>
    <message>
        <source>Copy to User Bank and &amp;Save</source>
        <translation>Als Benutzerkopie &amp;speichern</translation>
    </message>
    <message>
        <source>&amp;Save to Component</source>
        <translation>In Komponente &amp;speichern</translation>
    </message>
    <message>
        <source>The file has several series. Which one?</source>
        <translation>Die Datei enthält mehrere Messreihen. Welche soll es sein?</translation>
    </message>
    <message>
        <source>Which do these data use?</source>
        <translation>Was gilt für diese Daten?</translation>
    </message>
    <message>
        <source>These data are of %1. Clear the table to fit them.</source>
        <translation>Diese Daten gehören zur Eigenschaft %1. Leeren Sie die Tabelle, um sie anzupassen.</translation>
    </message>
    <message>
        <source>Fit %1 of %2</source>
        <translation>%1 von %2 anpassen</translation>
    </message>
    <message>
        <source>Saved to %1, with its points.</source>
        <translation>Samt Punkten in %1 gespeichert.</translation>
    </message>
    <message>
        <source>These points are not saved to a component. Close the window and lose them?</source>
        <translation>Diese Punkte sind in keiner Komponente gespeichert. Fenster schließen und Punkte verwerfen?</translation>
    </message>
    <message>
        <source>Curve and points</source>
        <translation>Kurve und Punkte</translation>
    </message>
    <message>
        <source>Residuals</source>
        <translation>Residuen</translation>
    </message>
    <message>
        <source>Alternatives</source>
        <translation>Alternativen</translation>
    </message>
    <message>
        <source>Double-click an alternative, or press Return, to use it. A score below about 2 is as good as the best.</source>
        <translation>Doppelklicken Sie auf eine Alternative oder drücken Sie die Eingabetaste, um sie zu verwenden. Eine Bewertung unter etwa 2 ist so gut wie die beste.</translation>
    </message>
    <message>
        <source>Doubts about the fit are listed here.</source>
        <translation>Zweifel an der Anpassung werden hier aufgeführt.</translation>
    </message>
    <message>
        <source>Paste two columns from a spreadsheet, type points, or open a file.
The fit follows as you go. A click on a point excludes it.</source>
        <translation>Fügen Sie zwei Tabellenspalten ein, geben Sie Punkte ein, oder öffnen Sie eine Datei.
Die Anpassung folgt laufend. Ein Klick auf einen Punkt schließt ihn aus.</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>Terme</translation>
    </message>
    <message>
        <source>Ter&amp;ms</source>
        <translation>Ter&amp;me</translation>
    </message>
    <message>
        <source>With both equation and terms given, the fit is plain least squares on exactly those terms.</source>
        <translation>Sind Gleichung und Terme vorgegeben, werden genau diese Terme allein nach kleinsten Fehlerquadraten angepasst.</translation>
    </message>
    <message>
        <source>&amp;Advanced</source>
        <translation>E&amp;rweitert</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>Pass through the critical point</source>
        <translation>Durch den kritischen Punkt</translation>
    </message>
    <message>
        <source>Keep a sound shape on the way</source>
        <translation>Bis dorthin plausibler Verlauf</translation>
    </message>
    <message>
        <source>Pass through the boiling point</source>
        <translation>Durch den Siedepunkt</translation>
    </message>
    <message>
        <source>Start values and bounds</source>
        <translation>Startwerte und Grenzen</translation>
    </message>
    <message>
        <source>Iteration limit</source>
        <translation>Max. Iterationen</translation>
    </message>
    <message>
        <source>Stop when the sum of squares falls by less than this fraction</source>
        <translation>Beenden, wenn die Quadratsumme um weniger als diesen Anteil sinkt</translation>
    </message>
    <message>
        <source>Stop when the RMS of ln(calculated/measured) is below this</source>
        <translation>Beenden, wenn der RMS von ln(berechnet/gemessen) darunter liegt</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Iterationen</translation>
    </message>
    <message>
        <source>Rel. tol.</source>
        <translation>Rel. Tol.</translation>
    </message>
    <message>
        <source>Abs. tol.</source>
        <translation>Abs. Tol.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Untergrenze</translation>
    </message>
    <message>
        <source>Upper bound</source>
        <translation>Obergrenze</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>Fest</translation>
    </message>
    <message>
        <source>Choose an equation</source>
        <translation>Gleichung wählen</translation>
    </message>
    <message>
        <source>See --help.</source>
        <translation>Siehe --help.</translation>
    </message>
    <message>
        <source>A plot needs --plot PROPERTY, --output FILE and components; --units takes si, metric or english.</source>
        <translation>Ein Diagramm braucht --plot PROPERTY, --output FILE und Komponenten; --units erwartet si, metric oder english.</translation>
    </message>
    <message>
        <source>A databank editor for chemical components.</source>
        <translation>Ein Datenbankeditor für chemische Komponenten.</translation>
    </message>
    <message>
        <source>The work folder, which holds the user bank.</source>
        <translation>Der Arbeitsordner, der die Benutzerdatenbank enthält.</translation>
    </message>
    <message>
        <source>The pool folder.</source>
        <translation>Der Pool-Ordner.</translation>
    </message>
    <message>
        <source>The job folder.</source>
        <translation>Der Projektordner.</translation>
    </message>
    <message>
        <source>Draw this property of the components, without a display.</source>
        <translation>Diese Eigenschaft der Komponenten zeichnen, ohne Bildschirm.</translation>
    </message>
    <message>
        <source>The plot&apos;s file: .png, .pdf or .csv.</source>
        <translation>Die Datei des Diagramms: .png, .pdf oder .csv.</translation>
    </message>
    <message>
        <source>The plot&apos;s units: si, metric or english.</source>
        <translation>Die Einheiten des Diagramms: si, metric oder english.</translation>
    </message>
    <message>
        <source>A component to show, or a file to import.</source>
        <translation>Eine Komponente zum Anzeigen oder eine Datei zum Importieren.</translation>
    </message>
    <message>
        <source>Name one component or file. Put quotes around a name with blanks.</source>
        <translation>Nennen Sie genau eine Komponente oder Datei. Setzen Sie Namen mit Leerzeichen in Anführungszeichen.</translation>
    </message>
    <message>
        <source>Curve</source>
        <comment>the bank that holds cuts</comment>
        <translation>Schnitte</translation>
    </message>
    <message>
        <source>The job uses these pool components, which are not exported: %1. The other machine needs the same pool; or use copies in the user bank, and export again.</source>
        <translation>Das Projekt verwendet diese Pool-Komponenten, die nicht exportiert werden: %1. Der andere Rechner braucht denselben Pool; oder verwenden Sie Kopien in der Benutzerdatenbank und exportieren Sie erneut.</translation>
    </message>
    <message>
        <source>The pool has %1 parameters for it that yours has not. They stay in use; remove them under BIPs if they are outdated.</source>
        <translation>Der Pool hat dafür %1-Parameter, die Ihre Komponente nicht hat. Sie bleiben in Gebrauch; entfernen Sie sie unter BIPs, falls sie veraltet sind.</translation>
    </message>
    <message>
        <source>CMP does not state where enthalpy and entropy are zero. For the export, give the flash by temperature, pressure or vapor fraction.</source>
        <translation>CMP legt den Nullpunkt von Enthalpie und Entropie nicht fest. Geben Sie den Flash für den Export durch Temperatur, Druck oder Dampfanteil an.</translation>
    </message>
    <message>
        <source>CMP has no kij, so a flash of this file will give another result.</source>
        <translation>CMP kennt kein kij, daher ergibt ein Flash dieser Datei ein anderes Ergebnis.</translation>
    </message>
    <message>
        <source>This model finds one liquid, but by UNIFAC it splits in two. If so, the result is wrong.</source>
        <translation>Dieses Modell findet eine Flüssigkeit, nach UNIFAC zerfällt sie aber in zwei. Dann ist das Ergebnis falsch.</translation>
    </message>
    <message>
        <source>In this water these react or dissociate, which no model here includes, so the result can be wrong by orders of magnitude: %1.</source>
        <translation>Diese Stoffe reagieren oder dissoziieren hier im Wasser, was kein Modell erfasst; das Ergebnis kann um Größenordnungen falsch sein: %1.</translation>
    </message>
    <message>
        <source>By this equation the liquid&apos;s heat capacity is %1 % of what its components&apos; own curves give. Heat duties are off by as much; an activity model uses those curves.</source>
        <translation>Nach dieser Gleichung beträgt die Wärmekapazität der Flüssigkeit %1 % dessen, was die Kurven ihrer Komponenten ergeben. Wärmeleistungen weichen ebenso ab; ein Aktivitätsmodell verwendet diese Kurven.</translation>
    </message>
    <message>
        <source>The data of these fail their checks, so any result may be wrong: %1.</source>
        <translation>Die Daten dieser Komponenten bestehen die Prüfungen nicht, daher kann jedes Ergebnis falsch sein: %1.</translation>
    </message>
    <message>
        <source>Some of the liquid&apos;s properties are estimates, which can be far off, for %1.</source>
        <translation>Einige Eigenschaften der Flüssigkeit sind Schätzungen, die weit abweichen können, für %1.</translation>
    </message>
    <message>
        <source>Henry&apos;s law has no pressure correction here, which makes these too soluble by about 15 % for each 100 bar: %1.</source>
        <translation>Das Henry-Gesetz hat hier keine Druckkorrektur; diese Gase sind daher je 100 bar um etwa 15 % zu löslich: %1.</translation>
    </message>
    <message>
        <source>The liquid&apos;s viscosity and conductivity are not corrected for the pressure, and too low.</source>
        <translation>Viskosität und Wärmeleitfähigkeit der Flüssigkeit sind nicht druckkorrigiert und zu niedrig.</translation>
    </message>
    <message>
        <source>This file is not a Thermobank bank, or its start is damaged. It was left untouched. Restore a backup, move it away, or choose another folder.</source>
        <translation>Diese Datei ist keine Thermobank-Datenbank, oder ihr Anfang ist beschädigt. Sie bleibt unverändert. Stellen Sie eine Sicherung wieder her, verschieben Sie die Datei, oder wählen Sie einen anderen Ordner.</translation>
    </message>
    <message>
        <source>limit</source>
        <translation>Grenze</translation>
    </message>
    <message>
        <source>No component of this bank matches. The tab All searches every bank.</source>
        <translation>Keine Komponente dieser Datenbank passt. Der Reiter „Alle“ durchsucht alle Datenbanken.</translation>
    </message>
    <message>
        <source>its last digit may be a count or the charge, which follows its sign, as in SO4-2</source>
        <translation>die letzte Ziffer kann eine Anzahl oder die Ladung sein, die hinter ihrem Vorzeichen steht, wie in SO4-2</translation>
    </message>
    <message>
        <source>its point may be a decimal point or a hydrate&apos;s dot, which is written as *</source>
        <translation>der Punkt kann ein Dezimalpunkt oder der Punkt eines Hydrats sein, der als * geschrieben wird</translation>
    </message>
    <message>
        <source>The boiling point or gravity of this cut comes from its assay, so its estimates cannot be made anew here. Correct the assay and cut it again, or enter both.</source>
        <translation>Siedepunkt oder Dichte dieses Schnitts stammen aus seinem Assay, daher lassen sich seine Schätzungen hier nicht neu ermitteln. Korrigieren Sie den Assay und schneiden Sie ihn erneut, oder geben Sie beide ein.</translation>
    </message>
    <message>
        <source>These cannot be made anew, and stay as they were: %1. Correct or remove them.</source>
        <translation>Diese Werte lassen sich nicht neu ermitteln und bleiben unverändert: %1. Korrigieren oder entfernen Sie sie.</translation>
    </message>
    <message>
        <source>Equation %1 has %2 but not its exponent %3. Give %3.</source>
        <translation>Gleichung %1 hat %2, aber nicht den zugehörigen Exponenten %3. Geben Sie %3 an.</translation>
    </message>
    <message>
        <source>%1: method %2 of property %3 has no parameter %4, so that is left out. Check the curve before you use it.</source>
        <translation>%1: Methode %2 der Eigenschaft %3 hat keinen Parameter %4, daher entfällt er. Prüfen Sie die Kurve, bevor Sie sie verwenden.</translation>
    </message>
    <message>
        <source>its points are of the compressed fluid, above %1 bar</source>
        <translation>seine Punkte gelten für das verdichtete Fluid, über %1 bar</translation>
    </message>
    <message>
        <source>This line contradicts an earlier one of its kind. Keep one.</source>
        <translation>Diese Zeile widerspricht einer früheren gleicher Art. Behalten Sie eine davon.</translation>
    </message>
    <message>
        <source>The file gives this column both the units %1 and %2. It is read in %1; remove the wrong one.</source>
        <translation>Die Datei gibt dieser Spalte sowohl die Einheit %1 als auch %2. Sie wird in %1 gelesen; entfernen Sie die falsche.</translation>
    </message>
    <message>
        <source>The liquid&apos;s density and transport properties are rough, since much of it is near or above its critical temperature: %1.</source>
        <translation>Dichte und Transporteigenschaften der Flüssigkeit sind ungenau, da ein großer Teil von ihr nahe oder über seiner kritischen Temperatur liegt: %1.</translation>
    </message>
    <message>
        <source>The expression cannot be read. Write its numbers with a decimal point, and check its brackets.</source>
        <translation>Der Ausdruck ist nicht lesbar. Schreiben Sie Zahlen hier mit Dezimalpunkt, und prüfen Sie die Klammern.</translation>
    </message>
    <message>
        <source>The heading &quot;%1&quot; does not say which property this is. Choose the property first, or give --property %2.</source>
        <translation>Die Überschrift &quot;%1&quot; sagt nicht, welche Eigenschaft gemeint ist. Wählen Sie zuerst die Eigenschaft, oder geben Sie --property %2 an.</translation>
    </message>
    <message>
        <source>A component that cannot be a pure liquid at this temperature and pressure has no γ.</source>
        <translation>Eine Komponente, die bei dieser Temperatur und diesem Druck keine reine Flüssigkeit sein kann, hat kein γ.</translation>
    </message>
    <message>
        <source>Source: %1</source>
        <translation>Quelle: %1</translation>
    </message>
    <message>
        <source>%1 bank, as it was at %2, after its last change</source>
        <translation>Datenbank „%1“, Stand %2, nach ihrer letzten Änderung</translation>
    </message>
    <message>
        <source>This is a picture or a PDF, not text. Copy the numbers from their source, or type them.</source>
        <translation>Dies ist ein Bild oder ein PDF, kein Text. Kopieren Sie die Zahlen aus ihrer Quelle, oder tippen Sie sie ein.</translation>
    </message>
    <message>
        <source>lactones</source>
        <translation>Lactone</translation>
    </message>
    <message>
        <source>A simulator will extrapolate it, and below its range it is far too low.</source>
        <translation>Ein Simulator wird die Kurve extrapolieren, und unterhalb ihres Bereichs liegt sie viel zu niedrig.</translation>
    </message>
    <message>
        <source>Component %1, %2, has this structure. Look at its data before you store estimates.</source>
        <translation>Die Komponente %1, %2, hat diese Struktur. Sehen Sie sich ihre Daten an, bevor Sie Abschätzungen speichern.</translation>
    </message>
    <message>
        <source>This folder holds other files, and no job. Start a job in it?</source>
        <translation>Dieser Ordner enthält andere Dateien und kein Projekt. Darin ein Projekt beginnen?</translation>
    </message>
    <message>
        <source>Start a Job</source>
        <translation>Projekt beginnen</translation>
    </message>
    <message>
        <source>Structures cannot be read, because a part of the program is missing or damaged (%1). Install Thermobank again.</source>
        <translation>Strukturen können nicht gelesen werden, weil ein Teil des Programms fehlt oder beschädigt ist (%1). Installieren Sie Thermobank erneut.</translation>
    </message>
    <message>
        <source>The source of binary parameters</source>
        <translation>Quelle der Binärparameter</translation>
    </message>
    <message>
        <source>The %1 bank does not answer. It is shown as it was, and cannot be changed until it is back.</source>
        <translation>Die Datenbank %1 antwortet nicht. Sie wird im letzten Stand gezeigt und kann erst wieder geändert werden, wenn sie antwortet.</translation>
    </message>
    <message>
        <source>The %1 bank does not answer, so its components are missing until it is back. Check the network.</source>
        <translation>Die Datenbank %1 antwortet nicht, daher fehlen ihre Komponenten so lange. Prüfen Sie das Netzwerk.</translation>
    </message>
    <message>
        <source>These components are in different banks. Take one bank at a time.</source>
        <translation>Diese Komponenten liegen in verschiedenen Datenbanken. Nehmen Sie jeweils nur eine Datenbank.</translation>
    </message>
    <message>
        <source>Component %1 has no version %2. Its history lists those that are kept.</source>
        <translation>Komponente %1 hat keine Version %2. Ihr Änderungsverlauf nennt die aufbewahrten.</translation>
    </message>
    <message>
        <source>Component %1, %2, is not deleted. If its ID was used before, its history can bring back what had it.</source>
        <translation>Komponente %1, %2, ist nicht gelöscht. War ihre ID schon einmal vergeben, lässt sich die frühere Komponente über den Änderungsverlauf zurückholen.</translation>
    </message>
    <message>
        <source>No deleted component with the ID %1 is kept. Banks of formats 1 and 2 kept none; look for it in a backup.</source>
        <translation>Es ist keine gelöschte Komponente mit der ID %1 aufbewahrt. Datenbanken der Formate 1 und 2 bewahrten keine auf; suchen Sie sie in einer Sicherung.</translation>
    </message>
    <message>
        <source>%1 is in the bank, as component %2.</source>
        <translation>%1 ist in der Datenbank, als Komponente %2.</translation>
    </message>
    <message>
        <source>These parameters were stored by a later release, and would lose what it added. Update Thermobank to change them.</source>
        <translation>Diese Parameter stammen aus einer späteren Programmversion und würden deren Ergänzungen verlieren. Aktualisieren Sie Thermobank, um sie zu ändern.</translation>
    </message>
    <message>
        <source>The pool&apos;s template of user equation %1 is another one. The published curve keeps its own text.</source>
        <translation>Der Pool hat eine andere Vorlage der Benutzergleichung %1. Die veröffentlichte Kurve behält ihren eigenen Text.</translation>
    </message>
    <message>
        <source>This bank holds &quot;%1&quot; from a later release, which is kept but not used.</source>
        <translation>Diese Datenbank enthält „%1“ aus einer späteren Programmversion. Es bleibt erhalten, wird aber nicht verwendet.</translation>
    </message>
    <message>
        <source>The package %1 uses &quot;%2&quot; from a later release. It is kept; update Thermobank to calculate with it.</source>
        <translation>Das Paket %1 verwendet „%2“ aus einer späteren Programmversion. Es bleibt erhalten; aktualisieren Sie Thermobank, um damit zu rechnen.</translation>
    </message>
    <message>
        <source>An earlier release stored these %1 parameters for the ID %2 alone, which is now %3. Check that they are its own; entering them again confirms that.</source>
        <translation>Eine frühere Programmversion hat diese %1-Parameter nur unter der ID %2 gespeichert, die jetzt %3 ist. Prüfen Sie, ob sie dazu gehören; erneutes Eingeben bestätigt das.</translation>
    </message>
    <message>
        <source>The %1 parameters that were stored for %2 are not used: its ID, %3, is %4 here.</source>
        <translation>Die für %2 gespeicherten %1-Parameter werden nicht verwendet: Die ID %3 ist hier %4.</translation>
    </message>
    <message>
        <source>The parameters of %1 hold data from a later release, which is kept but not used: %2.</source>
        <translation>Die Parameter von %1 enthalten Daten aus einer späteren Programmversion, die erhalten bleiben, aber nicht verwendet werden: %2.</translation>
    </message>
    <message>
        <source>The %1 bank cannot be read, so any binary parameters in it are not used.</source>
        <translation>Die Datenbank %1 ist nicht lesbar, daher werden Binärparameter darin nicht verwendet.</translation>
    </message>
    <message>
        <source>%1, component %2, cannot be read. %3</source>
        <translation>%1, Komponente %2, ist nicht lesbar. %3</translation>
    </message>
    <message>
        <source>%1 is no longer component %2; it was deleted or cut anew. Add it to the mixture again.</source>
        <translation>%1 ist nicht mehr Komponente %2; sie wurde gelöscht oder neu geschnitten. Fügen Sie sie dem Gemisch erneut hinzu.</translation>
    </message>
    <message>
        <source>%1 is no longer component %2; it was deleted, or belongs to another pool or work folder. Bring it back, or add it to the mixture again.</source>
        <translation>%1 ist nicht mehr Komponente %2; sie wurde gelöscht oder gehört zu einem anderen Pool oder Arbeitsordner. Holen Sie sie zurück, oder fügen Sie sie dem Gemisch erneut hinzu.</translation>
    </message>
    <message>
        <source>This mixture has settings from a later release, which are kept but not used: %1.</source>
        <translation>Dieses Gemisch hat Einstellungen aus einer späteren Programmversion, die erhalten bleiben, aber nicht verwendet werden: %1.</translation>
    </message>
    <message>
        <source>it is empty</source>
        <translation>sie ist leer</translation>
    </message>
    <message>
        <source>Another program keeps this bank locked. It is shown as it was before.</source>
        <translation>Ein anderes Programm hält diese Datenbank gesperrt. Sie wird im letzten Stand gezeigt.</translation>
    </message>
    <message>
        <source>This bank does not answer. Nothing was changed; check the network, and try again.</source>
        <translation>Diese Datenbank antwortet nicht. Nichts wurde geändert; prüfen Sie das Netzwerk, und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>This bank stopped answering while the change was being stored. It is stored whole or not at all; look at the bank when it is back.</source>
        <translation>Diese Datenbank hat während des Speicherns aufgehört zu antworten. Die Änderung ist ganz oder gar nicht gespeichert; sehen Sie nach, sobald sie wieder antwortet.</translation>
    </message>
    <message>
        <source>The assay %1 has a kind of curve from a later release (%2 by %3). It is kept, and its cuts work. Update Thermobank to cut this job again.</source>
        <translation>Die Analyse %1 hat eine Kurvenart aus einer späteren Programmversion (%2 nach %3). Sie bleibt erhalten, und ihre Schnitte sind verwendbar. Aktualisieren Sie Thermobank, um dieses Projekt neu zu schneiden.</translation>
    </message>
    <message>
        <source>Edited by the user from</source>
        <translation>Vom Benutzer geändert, ausgehend von</translation>
    </message>
    <message>
        <source>scaled by %1 to the vapor pressure at %2 K</source>
        <translation>mit dem Faktor %1 an den Dampfdruck bei %2 K angeglichen</translation>
    </message>
    <message>
        <source>Cut %1 to %2 of %3</source>
        <translation>Schnitt %1 bis %2 von %3</translation>
    </message>
    <message>
        <source>Cut %1 to %2 of a typical curve for %3</source>
        <translation>Schnitt %1 bis %2 einer typischen Kurve für %3</translation>
    </message>
    <message>
        <source>Cut %1 to %2 of the extrapolated curve of %3</source>
        <translation>Schnitt %1 bis %2 der extrapolierten Kurve von %3</translation>
    </message>
    <message>
        <source>This file is too large for a user equation. Shorten it.</source>
        <translation>Diese Datei ist zu groß für eine Benutzergleichung. Kürzen Sie sie.</translation>
    </message>
    <message>
        <source>the field &quot;%1&quot;</source>
        <translation>das Feld „%1“</translation>
    </message>
    <message>
        <source>the origin &quot;%1&quot;</source>
        <translation>die Herkunft „%1“</translation>
    </message>
    <message>
        <source>the method &quot;%1&quot;</source>
        <translation>die Methode „%1“</translation>
    </message>
    <message>
        <source>a curve of %1 in the form &quot;%2&quot;</source>
        <translation>eine Kurve für %1 in der Form „%2“</translation>
    </message>
    <message>
        <source>the method &quot;%2&quot; for %1</source>
        <translation>die Methode „%2“ für %1</translation>
    </message>
    <message>
        <source>the constant &quot;%1&quot;</source>
        <translation>die Konstante „%1“</translation>
    </message>
    <message>
        <source>measurements of %1</source>
        <translation>Messwerte für %1</translation>
    </message>
    <message>
        <source>%1 holds data from a later release, which is kept but neither used nor exported: %2. Values may differ from that release&apos;s. Update Thermobank to use it.</source>
        <translation>%1 enthält Daten aus einer späteren Programmversion, die erhalten bleiben, aber weder verwendet noch exportiert werden: %2. Die Werte können von denen jener Version abweichen. Aktualisieren Sie Thermobank, um sie zu verwenden.</translation>
    </message>
    <message>
        <source>%1 was stored without the text of its equation %2, and its folder has no such file. Your own is used, which may not be its author&apos;s. Ask its author to publish it again.</source>
        <translation>%1 wurde ohne den Text der Gleichung %2 gespeichert, und im zugehörigen Ordner fehlt deren Datei. Ihre eigene wird verwendet, die nicht die des Autors sein muss. Bitten Sie den Autor, die Komponente erneut zu veröffentlichen.</translation>
    </message>
    <message>
        <source>The fit does not converge. Fit it in the regression window.</source>
        <translation>Die Anpassung konvergiert nicht. Passen Sie die Kurve im Regressionsfenster an.</translation>
    </message>
    <message>
        <source>%1 cannot take the new text of equation %2, and nothing was changed. %3</source>
        <translation>%1 kann den neuen Text der Gleichung %2 nicht übernehmen, und nichts wurde geändert. %3</translation>
    </message>
    <message>
        <source>%1: the new text gives no value in a part of the range.</source>
        <translation>%1: Der neue Text liefert in einem Teil des Bereichs keinen Wert.</translation>
    </message>
    <message>
        <source>%1: fitted again, the values move by up to %2.</source>
        <translation>%1: Neu angepasst ändern sich die Werte um bis zu %2.</translation>
    </message>
    <message>
        <source>%1: with the same coefficients, the values move by up to %2.</source>
        <translation>%1: Mit denselben Koeffizienten ändern sich die Werte um bis zu %2.</translation>
    </message>
    <message>
        <source>Thermobank met a fault of its own (%1), and gave up this step. Please report it with the input.</source>
        <translation>In Thermobank ist ein Programmfehler aufgetreten (%1); dieser Schritt wurde abgebrochen. Bitte melden Sie ihn zusammen mit der Eingabe.</translation>
    </message>
    <message>
        <source>The memory is used up. Close other programs, or work on less at a time.</source>
        <translation>Der Arbeitsspeicher ist erschöpft. Schließen Sie andere Programme, oder bearbeiten Sie weniger auf einmal.</translation>
    </message>
    <message>
        <source>The banks are busy with another step. Repeat this one when that is done.</source>
        <translation>Die Datenbanken sind mit einem anderen Schritt beschäftigt. Wiederholen Sie diesen danach.</translation>
    </message>
    <message>
        <source>Opening the banks</source>
        <translation>Datenbanken werden geöffnet</translation>
    </message>
    <message>
        <source>Restoring the backup</source>
        <translation>Sicherung wird wiederhergestellt</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>Und %1 weitere.</translation>
    </message>
    <message>
        <source>These curves keep an earlier text of their user equation. Update them to its template?</source>
        <translation>Diese Kurven enthalten einen früheren Text ihrer Benutzergleichung. Auf die Vorlage aktualisieren?</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>Aktualisieren</translation>
    </message>
    <message>
        <source>Update user equations</source>
        <translation>Benutzergleichungen aktualisieren</translation>
    </message>
    <message>
        <source>Give X, in SI units with kmol, from T and Tc in K, P and Pc in Pa, and the coefficients A to E. Each curve keeps the text that it was made with, until you update it.</source>
        <translation>Geben Sie X in SI-Einheiten mit kmol an, aus T und Tc in K, P und Pc in Pa und den Koeffizienten A bis E. Jede Kurve behält den Text, mit dem sie erstellt wurde, bis Sie sie aktualisieren.</translation>
    </message>
    <message>
        <source>The template is saved. %1</source>
        <translation>Die Vorlage ist gespeichert. %1</translation>
    </message>
    <message>
        <source>Saved. Components whose curves were updated: %1.</source>
        <translation>Gespeichert. Komponenten mit aktualisierten Kurven: %1.</translation>
    </message>
    <message>
        <source>Restored: %1.</source>
        <translation>Wiederhergestellt: %1.</translation>
    </message>
    <message>
        <source>&amp;Restore This Version</source>
        <translation>Diese Version &amp;wiederherstellen</translation>
    </message>
    <message>
        <source>Reading the log</source>
        <translation>Änderungsverlauf wird gelesen</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Wann</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Wer</translation>
    </message>
    <message>
        <source>This version was replaced by a release that kept none.</source>
        <translation>Diese Version wurde von einer Programmversion ersetzt, die keine aufbewahrte.</translation>
    </message>
    <message>
        <source>This entry has no version of its own.</source>
        <translation>Dieser Eintrag hat keine eigene Version.</translation>
    </message>
    <message>
        <source>This is the present version.</source>
        <translation>Dies ist die aktuelle Version.</translation>
    </message>
    <message>
        <source>This version is the same as the present one.</source>
        <translation>Diese Version gleicht der aktuellen.</translation>
    </message>
    <message>
        <source>It differs from the present version in: %1.</source>
        <translation>Sie unterscheidet sich von der aktuellen Version in: %1.</translation>
    </message>
    <message>
        <source>This component no longer has this ID.</source>
        <translation>Diese Komponente hat diese ID nicht mehr.</translation>
    </message>
    <message>
        <source>Restore the version of %1</source>
        <translation>Version vom %1 wiederherstellen</translation>
    </message>
    <message>
        <source>Deleted Components</source>
        <translation>Gelöschte Komponenten</translation>
    </message>
    <message>
        <source>&amp;Bring Back</source>
        <translation>&amp;Zurückholen</translation>
    </message>
    <message>
        <source>No deleted component is kept.</source>
        <translation>Es ist keine gelöschte Komponente aufbewahrt.</translation>
    </message>
    <message>
        <source>It comes back under its ID, with its binary parameters.</source>
        <translation>Sie kommt unter ihrer ID zurück, mit ihren Binärparametern.</translation>
    </message>
    <message>
        <source>Bring back components</source>
        <translation>Komponenten zurückholen</translation>
    </message>
    <message>
        <source>Update Curves…</source>
        <translation>Kurven aktualisieren…</translation>
    </message>
    <message>
        <source>The template of user equation %1 differs from the text that its curves keep.</source>
        <translation>Die Vorlage der Benutzergleichung %1 weicht von dem Text ab, den die Kurven enthalten.</translation>
    </message>
    <message>
        <source>Delete %1? Databank &gt; Deleted Components can bring it back.</source>
        <translation>%1 löschen? Zurückholen ist über Datenbank &gt; Gelöschte Komponenten möglich.</translation>
    </message>
    <message>
        <source>De&amp;leted Components…</source>
        <translation>&amp;Gelöschte Komponenten…</translation>
    </message>
    <message>
        <source>Exporting the job</source>
        <translation>Projekt wird exportiert</translation>
    </message>
    <message>
        <source>Looking for backups</source>
        <translation>Sicherungen werden gesucht</translation>
    </message>
    <message>
        <source>There are no backups yet. One is made after each change to a bank.</source>
        <translation>Es gibt noch keine Sicherungen. Nach jeder Änderung einer Datenbank wird eine angelegt.</translation>
    </message>
    <message>
        <source>No component has the name, synonym, formula or CAS number &quot;%1&quot;.</source>
        <translation>Keine Komponente hat den Namen, das Synonym, die Formel oder die CAS-Nummer „%1“.</translation>
    </message>
    <message>
        <source>Search the list for a part of it.</source>
        <translation>Suchen Sie in der Liste nach einem Teil davon.</translation>
    </message>
    <message>
        <source>These are near: %1.</source>
        <translation>Ähnlich sind: %1.</translation>
    </message>
    <message>
        <source>The assays hold data from a later release, which is kept but not used: %1.</source>
        <translation>Die Assays enthalten Daten einer späteren Version, die erhalten bleiben, aber nicht verwendet werden: %1.</translation>
    </message>
    <message>
        <source>InChIKey</source>
        <translation>InChIKey</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a solution in water, and no pure component. Take &quot;%2&quot; and &quot;water&quot;.</source>
        <translation>„%1“ ist eine wässrige Lösung und keine reine Komponente. Nehmen Sie „%2“ und „water“.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is used for several compounds. Give one of these names: %2.</source>
        <translation>„%1“ wird für mehrere Verbindungen verwendet. Geben Sie einen dieser Namen an: %2.</translation>
    </message>
    <message>
        <source>Learned from measured compounds</source>
        <translation>Aus gemessenen Verbindungen gelernt</translation>
    </message>
    <message>
        <source>anchored to its own data in %1</source>
        <translation>an ihre eigenen Daten in %1 angepasst</translation>
    </message>
    <message>
        <source>User equations do not have the operator &quot;%1&quot;. Write it another way.</source>
        <translation>Benutzergleichungen kennen den Operator „%1“ nicht. Schreiben Sie es anders.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number that can be read. Write it as in 1.5e-3, and put &quot;*&quot; before a name.</source>
        <translation>„%1“ ist keine lesbare Zahl. Schreiben Sie sie wie 1.5e-3, und setzen Sie „*“ vor einen Namen.</translation>
    </message>
    <message>
        <source>C reads &quot;%1&quot; as an octal number. Leave out the leading zero.</source>
        <translation>C liest „%1“ als Oktalzahl. Lassen Sie die führende Null weg.</translation>
    </message>
    <message>
        <source>Operators are nested more than %1 deep.</source>
        <translation>Operatoren sind mehr als %1 Ebenen tief verschachtelt.</translation>
    </message>
    <message>
        <source>The group methods can be far off for %1. Look for measured values.</source>
        <translation>Die Gruppenmethoden können für %1 weit daneben liegen. Suchen Sie nach Messwerten.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is taken as %2, CAS %3, with the structure %4.</source>
        <translation>„%1“ wird als %2, CAS %3, mit der Struktur %4 verstanden.</translation>
    </message>
    <message>
        <source>The learned estimator needs a structure.</source>
        <translation>Der gelernte Schätzer braucht eine Struktur.</translation>
    </message>
    <message>
        <source>This part of the program is missing or damaged. Install Thermobank again.</source>
        <translation>Dieser Teil des Programms fehlt oder ist beschädigt. Installieren Sie Thermobank neu.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a %2 with its temperature. Write both, as in &quot;1.2 bar at 80 C&quot;.</source>
        <translation>„%1“ ist kein Wert für %2 mit seiner Temperatur. Schreiben Sie beides, wie in „1,2 bar bei 80 C“.</translation>
    </message>
    <message>
        <source>In &quot;%1&quot;, the value and the absolute temperature must be above zero.</source>
        <translation>In „%1“ müssen der Wert und die absolute Temperatur größer als null sein.</translation>
    </message>
    <message>
        <source>This molecule is unlike all measured compounds, so its estimates are rough, and even their intervals unsure. One measured boiling point or vapor pressure would help most.</source>
        <translation>Dieses Molekül ähnelt keiner gemessenen Verbindung. Seine Schätzwerte sind daher grob, und selbst ihre Intervalle sind unsicher. Ein gemessener Siedepunkt oder Dampfdruck würde am meisten helfen.</translation>
    </message>
    <message>
        <source>Tb, Tc and Pc (%1 K, %2 K, %3 bar) do not fit together like a real fluid&apos;s. Check the given values and their units.</source>
        <translation>Tb, Tc und Pc (%1 K, %2 K, %3 bar) passen nicht zusammen wie bei einem realen Fluid. Prüfen Sie die angegebenen Werte und ihre Einheiten.</translation>
    </message>
    <message>
        <source>The learned estimator takes up to %1 atoms other than hydrogen.</source>
        <translation>Der gelernte Schätzer nimmt bis zu %1 Atome außer Wasserstoff an.</translation>
    </message>
    <message>
        <source>The vapor of a light acid is partly in pairs. The estimated heat of vaporization is that to single molecules, and up to two fifths above the measured one.</source>
        <translation>Der Dampf einer leichten Säure liegt teilweise in Paaren vor. Die geschätzte Verdampfungsenthalpie gilt für einzelne Moleküle und liegt bis zu zwei Fünftel über der gemessenen.</translation>
    </message>
    <message>
        <source>The %1 is taken as %2 K, but %3 K was measured (%4). Check it.</source>
        <translation>Für %1 wird %2 K genommen, gemessen wurden aber %3 K (%4). Prüfen Sie den Wert.</translation>
    </message>
    <message>
        <source>The %1 at %2 K is not used, since that is above the estimated critical temperature. Check the temperature and its unit.</source>
        <translation>%1 bei %2 K wird nicht verwendet, da das über der geschätzten kritischen Temperatur liegt. Prüfen Sie die Temperatur und ihre Einheit.</translation>
    </message>
    <message>
        <source>The learned estimator is for compounds of carbon. Enter this one&apos;s data instead.</source>
        <translation>Der gelernte Schätzer gilt für Kohlenstoffverbindungen. Geben Sie die Daten dieser Verbindung selbst ein.</translation>
    </message>
    <message>
        <source>Too few compounds of %1 have been measured for the learned estimator. Enter its data instead.</source>
        <translation>Für den gelernten Schätzer wurden zu wenige Verbindungen mit %1 gemessen. Geben Sie die Daten selbst ein.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid InChI of up to %2 characters. Copy it again, whole and on one line.</source>
        <translation>„%1“ ist kein gültiger InChI mit bis zu %2 Zeichen. Kopieren Sie ihn erneut, vollständig und in einer Zeile.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is the name of several structures. Give one of these CAS numbers: %2.</source>
        <translation>„%1“ ist der Name mehrerer Strukturen. Geben Sie eine dieser CAS-Nummern an: %2.</translation>
    </message>
    <message>
        <source>No structure is known for &quot;%1&quot;. Give another name, the CAS number or a SMILES.</source>
        <translation>Für „%1“ ist keine Struktur bekannt. Geben Sie einen anderen Namen, die CAS-Nummer oder ein SMILES an.</translation>
    </message>
    <message>
        <source>Names that begin like this: %1.</source>
        <translation>Namen, die so beginnen: %1.</translation>
    </message>
    <message>
        <source>The %1</source>
        <translation>%1</translation>
    </message>
    <message>
        <source>%1 is %2, far outside the %3 that the measurements of this and similar compounds lead to.</source>
        <translation>%1 beträgt %2, weit außerhalb von %3, worauf die Messungen dieser und ähnlicher Verbindungen führen.</translation>
    </message>
    <message>
        <source>The %1 is %2, but between its homologues %3 and %4 it would be %5. One of the three is off.</source>
        <translation>%1 beträgt %2, zwischen den Homologen %3 und %4 wäre es aber %5. Einer der drei Werte weicht ab.</translation>
    </message>
    <message>
        <source>The structure is %1, but the formula is %2.</source>
        <translation>Die Struktur ergibt %1, die Formel lautet aber %2.</translation>
    </message>
    <message>
        <source>%1 has estimates, with these 90 % intervals: %2.</source>
        <translation>%1 hat Schätzwerte mit diesen 90-%-Intervallen: %2.</translation>
    </message>
    <message>
        <source>Further components with estimates: %1. Their reports have the intervals.</source>
        <translation>Weitere Komponenten mit Schätzwerten: %1. Ihre Berichte enthalten die Intervalle.</translation>
    </message>
    <message>
        <source>The continuation of curves beyond their ranges</source>
        <translation>Die Fortsetzung von Kurven über ihre Bereiche hinaus</translation>
    </message>
    <message>
        <source>%1 is not a user equation, but &quot;%2&quot; holds the text of one. Clear that cell, or give a number from 1001 to 9999.</source>
        <translation>%1 ist keine Benutzergleichung, aber „%2“ enthält den Text einer solchen. Leeren Sie diese Zelle, oder geben Sie eine Nummer von 1001 bis 9999 an.</translation>
    </message>
    <message>
        <source>%1: the table lacks the text of user equation %2, so your template of that number is taken: %3 Check that the coefficients are meant for it, or give the text in a column &quot;%4&quot;.</source>
        <translation>%1: Der Tabelle fehlt der Text der Benutzergleichung %2, daher wird Ihre Vorlage mit dieser Nummer genommen: %3 Prüfen Sie, ob die Koeffizienten dafür gedacht sind, oder geben Sie den Text in einer Spalte „%4“ an.</translation>
    </message>
    <message>
        <source>%1 is %2, which is impossible for a liquid of the formula %3. Check it and its unit.</source>
        <translation>%1 beträgt %2, was für eine Flüssigkeit der Formel %3 unmöglich ist. Prüfen Sie den Wert und seine Einheit.</translation>
    </message>
    <message>
        <source>%1; continued by an estimate</source>
        <translation>%1; durch eine Schätzung fortgesetzt</translation>
    </message>
    <message>
        <source>%1 %2 at %3</source>
        <translation>%1 %2 bei %3</translation>
    </message>
    <message>
        <source>organic compounds</source>
        <translation>organische Verbindungen</translation>
    </message>
    <message>
        <source>compounds with a liquid density at their melting point</source>
        <translation>Verbindungen mit einer Flüssigkeitsdichte am Schmelzpunkt</translation>
    </message>
    <message>
        <source>compounds with a formula that are solid at 25 °C</source>
        <translation>Verbindungen mit einer Formel, die bei 25 °C fest sind</translation>
    </message>
    <message>
        <source>it gives impossible values with this component&apos;s constants</source>
        <translation>sie ergibt mit den Konstanten dieser Komponente unmögliche Werte</translation>
    </message>
    <message>
        <source>The fit does not count as converged: the curve misses the points systematically, and other coefficients may do better. Give start values for the nonlinear ones, or check the equation.</source>
        <translation>Die Anpassung gilt nicht als konvergiert: Die Kurve verfehlt die Punkte systematisch, und andere Koeffizienten passen vielleicht besser. Geben Sie Startwerte für die nichtlinearen an, oder prüfen Sie die Gleichung.</translation>
    </message>
    <message>
        <source>%1 (inputs: %2)</source>
        <translation>%1 (Eingangsgrößen: %2)</translation>
    </message>
    <message>
        <source>90 % interval</source>
        <translation>90-%-Intervall</translation>
    </message>
    <message>
        <source>%1: %2, %3, in use beyond the range</source>
        <translation>%1: %2, %3, außerhalb des Bereichs verwendet</translation>
    </message>
    <message>
        <source>90 % interval: %1</source>
        <translation>90-%-Intervall: %1</translation>
    </message>
    <message>
        <source>Similar measured compound</source>
        <translation>Ähnliche gemessene Verbindung</translation>
    </message>
    <message>
        <source>Alike</source>
        <translation>Ähnlich</translation>
    </message>
    <message>
        <source>%1, %2, in use beyond the range</source>
        <translation>%1, %2, außerhalb des Bereichs verwendet</translation>
    </message>
    <message>
        <source>A name or CAS number finds the structure</source>
        <translation>Ein Name oder eine CAS-Nummer findet die Struktur</translation>
    </message>
    <message>
        <source>Found as %1, CAS %2. Check the structure.</source>
        <translation>Gefunden als %1, CAS %2. Prüfen Sie die Struktur.</translation>
    </message>
    <message>
        <source>%1; 90 % interval %2</source>
        <translation>%1; 90-%-Intervall %2</translation>
    </message>
    <message>
        <source>such as %1</source>
        <translation>etwa %1</translation>
    </message>
    <message>
        <source>Nine true values in ten lie within the interval. Point at a value to see its source.</source>
        <translation>Neun von zehn wahren Werten liegen im Intervall. Zeigen Sie auf einen Wert, um seine Quelle zu sehen.</translation>
    </message>
    <message>
        <source>Similar measured compounds</source>
        <translation>Ähnliche gemessene Verbindungen</translation>
    </message>
    <message>
        <source>The best method for each property</source>
        <translation>Die beste Methode für jede Eigenschaft</translation>
    </message>
    <message>
        <source>Learned</source>
        <translation>Gelernt</translation>
    </message>
    <message>
        <source>SMILES or InChI, if the name finds none</source>
        <translation>SMILES oder InChI, wenn der Name nichts findet</translation>
    </message>
    <message>
        <source>2 kPa at 110 C</source>
        <translation>2 kPa bei 110 C</translation>
    </message>
    <message>
        <source>950 kg/m3 at 20 C</source>
        <translation>950 kg/m3 bei 20 C</translation>
    </message>
    <message>
        <source>14 cP at 20 C</source>
        <translation>14 cP bei 20 C</translation>
    </message>
    <message>
        <source>About the structure</source>
        <translation>Zur Struktur</translation>
    </message>
    <message>
        <source>Similar compounds</source>
        <translation>Ähnliche Verbindungen</translation>
    </message>
    <message>
        <source>Type a name or CAS number above. Or type a SMILES or InChI, open a MOL file, or count the groups.</source>
        <translation>Geben Sie oben einen Namen oder eine CAS-Nummer ein. Oder geben Sie ein SMILES oder InChI ein, öffnen Sie eine MOL-Datei, oder zählen Sie die Gruppen.</translation>
    </message>
    <message>
        <source>Paste a table with the heading name, CAS or smiles; or with name, Tb [°C] and SG. Further columns give other constants that are known.</source>
        <translation>Fügen Sie eine Tabelle mit der Überschrift name, CAS oder smiles ein; oder mit name, Tb [°C] und SG. Weitere Spalten geben andere bekannte Konstanten an.</translation>
    </message>
    <message>
        <source>This bank is still being read. Try again in a moment, or check the network.</source>
        <translation>Diese Datenbank wird noch gelesen. Versuchen Sie es gleich noch einmal, oder prüfen Sie das Netzwerk.</translation>
    </message>
    <message>
        <source>The values of %1 are added to component %2.</source>
        <translation>Die Werte von %1 werden der Komponente %2 hinzugefügt.</translation>
    </message>
    <message>
        <source>This file holds several molecules. Open it as a table, or give it with --table.</source>
        <translation>Diese Datei enthält mehrere Moleküle. Öffnen Sie sie als Tabelle, oder geben Sie sie mit --table an.</translation>
    </message>
    <message>
        <source>The columns &quot;%1&quot; and &quot;%2&quot; are of one kind, and either may be meant.</source>
        <translation>Die Spalten „%1“ und „%2“ sind von einer Art, und jede kann gemeint sein.</translation>
    </message>
    <message>
        <source>A curve has one pressure. Leave its column out, and give it as a setting, such as 10 mmHg.</source>
        <translation>Eine Kurve hat einen Druck. Lassen Sie seine Spalte aus, und geben Sie ihn als Einstellung an, etwa 10 mmHg.</translation>
    </message>
    <message>
        <source>One column must be the percentages, and one the temperatures.</source>
        <translation>Eine Spalte muss die Prozente enthalten und eine die Temperaturen.</translation>
    </message>
    <message>
        <source>It is not clear which column is which.</source>
        <translation>Es ist nicht klar, welche Spalte was enthält.</translation>
    </message>
    <message>
        <source>No component has the name or CAS number %1. Write it as the file does.</source>
        <translation>Keine Komponente hat den Namen oder die CAS-Nummer %1. Schreiben Sie sie wie in der Datei.</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel-Arbeitsmappe</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a format that can be read. Use one of: %2.</source>
        <translation>„%1“ ist kein lesbares Format. Verwenden Sie eines von: %2.</translation>
    </message>
    <message>
        <source>The content is in no known format. Import reads: %1.</source>
        <translation>Der Inhalt hat kein bekanntes Format. Der Import liest: %1.</translation>
    </message>
    <message>
        <source>The file has more than %1 components, which no bank has room for. Name those that you need, with --only.</source>
        <translation>Die Datei hat mehr als %1 Komponenten; so viele fasst keine Datenbank. Nennen Sie die benötigten mit --only.</translation>
    </message>
    <message>
        <source>%1: these constants give %2 kPa at the boiling point, %3 K, where 101.3 belong. Check the row.</source>
        <translation>%1: Diese Konstanten ergeben %2 kPa am Siedepunkt, %3 K, statt 101,3. Prüfen Sie die Zeile.</translation>
    </message>
    <message>
        <source>The Antoine constants are read as %1, but look like those of another convention, such as %2. If so, give --antoine %2, or put &quot;# antoine: %2&quot; above the table.</source>
        <translation>Die Antoine-Konstanten werden als %1 gelesen, sehen aber nach einer anderen Konvention aus, etwa %2. Geben Sie dann --antoine %2 an, oder setzen Sie „# antoine: %2“ über die Tabelle.</translation>
    </message>
    <message>
        <source>A formula in this row has no stored result. Open the workbook in a spreadsheet, and save it.</source>
        <translation>Eine Formel in dieser Zeile hat kein gespeichertes Ergebnis. Öffnen Sie die Arbeitsmappe in einer Tabellenkalkulation, und speichern Sie sie.</translation>
    </message>
    <message>
        <source>No columns are headed A, B, C or C1, C2, C3, so the table has no coefficients.</source>
        <translation>Keine Spalten sind mit A, B, C oder C1, C2, C3 überschrieben; die Tabelle hat also keine Koeffizienten.</translation>
    </message>
    <message>
        <source>This is a table of coefficients, and it does not say of which property and equation.</source>
        <translation>Dies ist eine Tabelle von Koeffizienten, die weder Eigenschaft noch Gleichung nennt.</translation>
    </message>
    <message>
        <source>Give both, as with --property vaporPressure --equation 101.</source>
        <translation>Geben Sie beide an, etwa mit --property vaporPressure --equation 101.</translation>
    </message>
    <message>
        <source>The coefficients are read as %1, with Y in %2 and T in %3.</source>
        <translation>Die Koeffizienten werden als %1 gelesen, mit Y in %2 und T in %3.</translation>
    </message>
    <message>
        <source>The table has several runs of coefficients, and any may be meant.</source>
        <translation>Die Tabelle hat mehrere Folgen von Koeffizienten, und jede kann gemeint sein.</translation>
    </message>
    <message>
        <source>The numbers under &quot;%1&quot; are divided by %2.</source>
        <translation>Die Zahlen unter „%1“ werden durch %2 geteilt.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; may be a further coefficient.</source>
        <translation>Die Spalte „%1“ ist vielleicht ein weiterer Koeffizient.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a range of temperature. Write it as &quot;280 to 350&quot;.</source>
        <translation>„%1“ ist kein Temperaturbereich. Schreiben Sie ihn als „280 bis 350“.</translation>
    </message>
    <message>
        <source>The coefficients of %1 cannot be converted from %2. Give them in %3.</source>
        <translation>Die Koeffizienten von %1 lassen sich nicht aus %2 umrechnen. Geben Sie sie in %3 an.</translation>
    </message>
    <message>
        <source>%1 has no coefficients.</source>
        <translation>%1 hat keine Koeffizienten.</translation>
    </message>
    <message>
        <source>In %1, the unit of %2, most of these curves give impossible values.</source>
        <translation>In %1, der Einheit von %2, ergeben die meisten dieser Kurven unmögliche Werte.</translation>
    </message>
    <message>
        <source>Give the table&apos;s own unit, perhaps --unit &quot;%1&quot;.</source>
        <translation>Geben Sie die Einheit der Tabelle an, vielleicht --unit &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>These look like Antoine constants, and the table does not state their convention.</source>
        <translation>Dies scheinen Antoine-Konstanten zu sein, und die Tabelle nennt ihre Konvention nicht.</translation>
    </message>
    <message>
        <source>No boiling point is known to test one. Such numbers are often for %1.</source>
        <translation>Es ist kein Siedepunkt bekannt, um eine zu prüfen. Solche Zahlen gelten oft für %1.</translation>
    </message>
    <message>
        <source>They meet the known boiling points as %1.</source>
        <translation>Sie treffen die bekannten Siedepunkte als %1.</translation>
    </message>
    <message>
        <source>If that is right, add --antoine %1. For another form, give --property and --equation.</source>
        <translation>Wenn das stimmt, ergänzen Sie --antoine %1. Für eine andere Form geben Sie --property und --equation an.</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>Ignorieren</translation>
    </message>
    <message>
        <source>Volume % distilled</source>
        <translation>Volumen-% destilliert</translation>
    </message>
    <message>
        <source>Mass % distilled</source>
        <translation>Massen-% destilliert</translation>
    </message>
    <message>
        <source>% distilled</source>
        <translation>% destilliert</translation>
    </message>
    <message>
        <source>Specific gravity of the cut</source>
        <translation>Relative Dichte des Schnitts</translation>
    </message>
    <message>
        <source>API gravity of the cut</source>
        <translation>API-Grad des Schnitts</translation>
    </message>
    <message>
        <source>Mid-% of the gravity</source>
        <translation>Mittel-% der Dichte</translation>
    </message>
    <message>
        <source>% in the cut</source>
        <translation>% im Schnitt</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>Uncertainty</source>
        <translation>Unsicherheit</translation>
    </message>
    <message>
        <source>Data set</source>
        <translation>Datensatz</translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation>Ausgeschlossen</translation>
    </message>
    <message>
        <source>Coefficient %1</source>
        <translation>Koeffizient %1</translation>
    </message>
    <message>
        <source>Range of temperature</source>
        <translation>Temperaturbereich</translation>
    </message>
    <message>
        <source>Correct the list of --columns.</source>
        <translation>Korrigieren Sie die Liste von --columns.</translation>
    </message>
    <message>
        <source>Name the columns, after checking the guessed units: --columns &quot;%1&quot;</source>
        <translation>Benennen Sie die Spalten, nachdem Sie die geratenen Einheiten geprüft haben: --columns &quot;%1&quot;</translation>
    </message>
    <message>
        <source>Name the columns, perhaps so: --columns &quot;%1&quot;</source>
        <translation>Benennen Sie die Spalten, vielleicht so: --columns &quot;%1&quot;</translation>
    </message>
    <message>
        <source>Two columns are headed &quot;%1&quot;.</source>
        <translation>Zwei Spalten sind mit „%1“ überschrieben.</translation>
    </message>
    <message>
        <source>This line seems to hold factors of the columns. A heading takes one as in &quot;B x 10^3&quot;.</source>
        <translation>Diese Zeile scheint Faktoren der Spalten zu enthalten. Eine Überschrift nimmt einen Faktor wie in „B x 10^3“ auf.</translation>
    </message>
    <message>
        <source>No column is headed name, smiles or Tb.</source>
        <translation>Keine Spalte ist mit name, smiles oder Tb überschrieben.</translation>
    </message>
    <message>
        <source>No column is headed &quot;name&quot;.</source>
        <translation>Keine Spalte ist mit „name“ überschrieben.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; has no unit.</source>
        <translation>Die Spalte „%1“ hat keine Einheit.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; is taken as %2.</source>
        <translation>Die Spalte „%1“ wird als %2 gelesen.</translation>
    </message>
    <message>
        <source>The columns &quot;%1&quot; hold this table&apos;s numbers, and none is understood, or none has a unit. &quot;thermobank-cli keys&quot; lists the headings.</source>
        <translation>Die Spalten „%1“ enthalten die Zahlen dieser Tabelle, und keine wird verstanden oder hat eine Einheit. „thermobank-cli keys“ nennt die Überschriften.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; is left out, since it lacks a unit that fits, or repeats another, or has no curve to go with.</source>
        <translation>Die Spalte „%1“ wird ausgelassen, da ihr eine passende Einheit fehlt, sie eine andere wiederholt oder zu keiner Kurve gehört.</translation>
    </message>
    <message>
        <source>Column %1 has no heading, and is left out.</source>
        <translation>Spalte %1 hat keine Überschrift und wird ausgelassen.</translation>
    </message>
    <message>
        <source>The table&apos;s coefficients are left out. To read them, say what they are: with Columns, or with --antoine, or --property and --equation.</source>
        <translation>Die Koeffizienten der Tabelle werden ausgelassen. Um sie zu lesen, geben Sie an, was sie sind: mit „Spalten“, mit --antoine oder mit --property und --equation.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a component, and is passed over.</source>
        <translation>„%1“ ist keine Komponente und wird übergangen.</translation>
    </message>
    <message>
        <source>The columns &quot;%1&quot; and &quot;%2&quot; contradict each other.</source>
        <translation>Die Spalten „%1“ und „%2“ widersprechen einander.</translation>
    </message>
    <message>
        <source>None of the columns &quot;%1&quot; holds %2; logarithms and scaled values are not read.</source>
        <translation>Keine der Spalten „%1“ enthält %2; Logarithmen und skalierte Werte werden nicht gelesen.</translation>
    </message>
    <message>
        <source>These pressures do not rise with the temperature as a vapor pressure does. They seem to be those at which the other columns were measured.</source>
        <translation>Diese Drücke steigen nicht wie ein Dampfdruck mit der Temperatur. Es scheinen die zu sein, bei denen die anderen Spalten gemessen wurden.</translation>
    </message>
    <message>
        <source>Several of the columns &quot;%1&quot; could hold the values.</source>
        <translation>Mehrere der Spalten „%1“ könnten die Werte enthalten.</translation>
    </message>
    <message>
        <source>These columns are not used: %1.</source>
        <translation>Diese Spalten werden nicht verwendet: %1.</translation>
    </message>
    <message>
        <source>No point of this table is of the saturated liquid or the dilute gas. Curves hold only those, so take a table at saturation or below 3 bar.</source>
        <translation>Kein Punkt dieser Tabelle gehört zur gesättigten Flüssigkeit oder zum verdünnten Gas. Kurven beschreiben nur diese; nehmen Sie eine Tabelle bei Sättigung oder unter 3 bar.</translation>
    </message>
    <message>
        <source>The table is taken to end above &quot;%1&quot;. The rest is passed over.</source>
        <translation>Die Tabelle endet vermutlich über „%1“. Der Rest wird übergangen.</translation>
    </message>
    <message>
        <source>This line lacks its temperature, and is passed over.</source>
        <translation>Dieser Zeile fehlt die Temperatur; sie wird übergangen.</translation>
    </message>
    <message>
        <source>This line lacks its %1, and is passed over.</source>
        <translation>Dieser Zeile fehlt der Wert für %1; sie wird übergangen.</translation>
    </message>
    <message>
        <source>None of the headings &quot;%1&quot; is a temperature.</source>
        <translation>Keine der Überschriften „%1“ ist eine Temperatur.</translation>
    </message>
    <message>
        <source>These columns have no headings.</source>
        <translation>Diese Spalten haben keine Überschriften.</translation>
    </message>
    <message>
        <source>What stands to the right of column %1 is passed over.</source>
        <translation>Was rechts von Spalte %1 steht, wird übergangen.</translation>
    </message>
    <message>
        <source>The numbers above the headings in line %1 are passed over.</source>
        <translation>Die Zahlen über den Überschriften in Zeile %1 werden übergangen.</translation>
    </message>
    <message>
        <source>Exactly one of the columns &quot;%1&quot; must be a temperature.</source>
        <translation>Genau eine der Spalten „%1“ muss eine Temperatur sein.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; has no unit of pressure, so it is not known which points are of the compressed fluid.</source>
        <translation>Die Spalte „%1“ hat keine Druckeinheit; daher ist unbekannt, welche Punkte zum komprimierten Fluid gehören.</translation>
    </message>
    <message>
        <source>All points of %1 are above 3 bar, and so of the compressed fluid. The curve is that of the saturated liquid or the dilute gas. To fit them anyway, leave the pressures out with --columns.</source>
        <translation>Alle Punkte für %1 liegen über 3 bar und gehören zum komprimierten Fluid. Die Kurve ist die der gesättigten Flüssigkeit oder des verdünnten Gases. Um sie dennoch anzupassen, lassen Sie die Drücke mit --columns aus.</translation>
    </message>
    <message>
        <source>No row has the phase that %1 belongs to. Name the property of the rows&apos; phase.</source>
        <translation>Keine Zeile hat die Phase, zu der %1 gehört. Nennen Sie die Eigenschaft der Phase dieser Zeilen.</translation>
    </message>
    <message>
        <source>Rows of another phase are left out of %1: %2.</source>
        <translation>Zeilen einer anderen Phase werden bei %1 ausgelassen: %2.</translation>
    </message>
    <message>
        <source>Points of %1 above 3 bar are of the compressed fluid, and are left out: %2.</source>
        <translation>Punkte für %1 über 3 bar gehören zum komprimierten Fluid und werden ausgelassen: %2.</translation>
    </message>
    <message>
        <source>These heat capacities are of the real gas. Near its dew point they may be 10 % above the ideal gas&apos;s.</source>
        <translation>Dies sind Wärmekapazitäten des realen Gases. Nahe dem Taupunkt können sie 10 % über denen des idealen Gases liegen.</translation>
    </message>
    <message>
        <source>There is no sheet &quot;%1&quot;. Choose one of these, by name or number: %2.</source>
        <translation>Es gibt kein Blatt „%1“. Wählen Sie eines von diesen, mit Name oder Nummer: %2.</translation>
    </message>
    <message>
        <source>This workbook is empty. Save it again from its source.</source>
        <translation>Diese Arbeitsmappe ist leer. Speichern Sie sie erneut aus ihrer Quelle.</translation>
    </message>
    <message>
        <source>Several sheets hold such a table: %1.</source>
        <translation>Mehrere Blätter enthalten eine solche Tabelle: %1.</translation>
    </message>
    <message>
        <source>Choose one, as with --sheet &quot;%1&quot;.</source>
        <translation>Wählen Sie eines, etwa mit --sheet &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The sheet &quot;%1&quot; is read, and the others are not.</source>
        <translation>Das Blatt „%1“ wird gelesen, die anderen nicht.</translation>
    </message>
    <message>
        <source>This is no workbook, so the choice of a sheet has no effect.</source>
        <translation>Dies ist keine Arbeitsmappe; die Wahl eines Blatts hat keine Wirkung.</translation>
    </message>
    <message>
        <source>This workbook is beyond the limits of %1 MB unpacked, %2 cells and %3 columns. Copy the table to a workbook of its own.</source>
        <translation>Diese Arbeitsmappe überschreitet die Grenzen von %1 MB entpackt, %2 Zellen und %3 Spalten. Kopieren Sie die Tabelle in eine eigene Arbeitsmappe.</translation>
    </message>
    <message>
        <source>This workbook is damaged or incomplete (%1). Save it again from the spreadsheet.</source>
        <translation>Diese Arbeitsmappe ist beschädigt oder unvollständig (%1). Speichern Sie sie erneut aus der Tabellenkalkulation.</translation>
    </message>
    <message>
        <source>it cannot be unpacked</source>
        <translation>sie lässt sich nicht entpacken</translation>
    </message>
    <message>
        <source>%1 is missing</source>
        <translation>%1 fehlt</translation>
    </message>
    <message>
        <source>its rows are out of order</source>
        <translation>ihre Zeilen sind nicht geordnet</translation>
    </message>
    <message>
        <source>This is an archive or a document, but no .xlsx or .ods workbook. Unpack it, or save its table as .xlsx.</source>
        <translation>Dies ist ein Archiv oder Dokument, aber keine .xlsx- oder .ods-Arbeitsmappe. Entpacken Sie es, oder speichern Sie die Tabelle als .xlsx.</translation>
    </message>
    <message>
        <source>a cell&apos;s text is missing</source>
        <translation>der Text einer Zelle fehlt</translation>
    </message>
    <message>
        <source>The workbook cannot be made (%1). Write the table as CSV.</source>
        <translation>Die Arbeitsmappe lässt sich nicht erstellen (%1). Schreiben Sie die Tabelle als CSV.</translation>
    </message>
    <message>
        <source>This document is no spreadsheet. Copy its table, and paste it.</source>
        <translation>Dieses Dokument ist keine Arbeitsmappe. Kopieren Sie seine Tabelle, und fügen Sie sie ein.</translation>
    </message>
    <message>
        <source>This is a workbook or an archive, where text belongs. Choose another file.</source>
        <translation>Dies ist eine Arbeitsmappe oder ein Archiv, wo Text erwartet wird. Wählen Sie eine andere Datei.</translation>
    </message>
    <message>
        <source>This is an old Excel workbook (.xls), one with a password, or another Office file. Save it as .xlsx without a password, or copy its cells and paste them.</source>
        <translation>Dies ist eine alte Excel-Arbeitsmappe (.xls), eine mit Kennwort oder eine andere Office-Datei. Speichern Sie sie ohne Kennwort als .xlsx, oder kopieren Sie die Zellen und fügen Sie sie ein.</translation>
    </message>
    <message>
        <source>A plot is exported as .png, .pdf, .csv or .xlsx. End the name in one of those.</source>
        <translation>Ein Diagramm wird als .png, .pdf, .csv oder .xlsx exportiert. Lassen Sie den Namen so enden.</translation>
    </message>
    <message>
        <source>Add its values</source>
        <translation>Werte hinzufügen</translation>
    </message>
    <message>
        <source>Only these components</source>
        <translation>Nur diese Komponenten</translation>
    </message>
    <message>
        <source>C&amp;olumns…</source>
        <translation>S&amp;palten…</translation>
    </message>
    <message>
        <source>All. Or type names or CAS numbers, separated by semicolons</source>
        <translation>Alle. Oder Namen oder CAS-Nummern eingeben, durch Semikolons getrennt</translation>
    </message>
    <message>
        <source>O&amp;nly</source>
        <translation>&amp;Nur</translation>
    </message>
    <message>
        <source>PNG picture (*.png);;PDF (*.pdf);;CSV table (*.csv);;Excel workbook (*.xlsx)</source>
        <translation>PNG-Bild (*.png);;PDF (*.pdf);;CSV-Tabelle (*.csv);;Excel-Arbeitsmappe (*.xlsx)</translation>
    </message>
    <message>
        <source>Col&amp;umns…</source>
        <translation>S&amp;palten…</translation>
    </message>
    <message>
        <source>Tables and structures (%1);;All files (*)</source>
        <translation>Tabellen und Strukturen (%1);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Choose Columns to say what they hold.</source>
        <translation>Geben Sie mit „Spalten“ an, was sie enthalten.</translation>
    </message>
    <message>
        <source>Component files (%1);;All files (*)</source>
        <translation>Komponentendateien (%1);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Fit All Properties</source>
        <translation>Alle Eigenschaften anpassen</translation>
    </message>
    <message>
        <source>Fits</source>
        <translation>Anpassungen</translation>
    </message>
    <message>
        <source>No fit</source>
        <translation>Keine Anpassung</translation>
    </message>
    <message>
        <source>Mean deviation</source>
        <translation>Mittlere Abweichung</translation>
    </message>
    <message>
        <source>Largest deviation</source>
        <translation>Größte Abweichung</translation>
    </message>
    <message>
        <source>Fit the properties of %1</source>
        <translation>Eigenschaften von %1 anpassen</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Columns…</source>
        <translation>Spalten…</translation>
    </message>
    <message>
        <source>Tables and ThermoML (%1);;All files (*)</source>
        <translation>Tabellen und ThermoML (%1);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Export Fit</source>
        <translation>Anpassung exportieren</translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx)</source>
        <translation>Excel-Arbeitsmappe (*.xlsx)</translation>
    </message>
    <message>
        <source>All of them, in one step</source>
        <translation>Alle, in einem Schritt</translation>
    </message>
    <message>
        <source>Unit of T</source>
        <translation>Einheit von T</translation>
    </message>
    <message>
        <source>The coefficients &amp;give</source>
        <translation>Die Koeffizienten er&amp;geben</translation>
    </message>
    <message>
        <source>in</source>
        <translation>in</translation>
    </message>
    <message>
        <source>with T in</source>
        <translation>mit T in</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Blatt</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>&amp;Read Like This</source>
        <translation>&amp;So lesen</translation>
    </message>
    <message>
        <source>Columns of %1</source>
        <translation>Spalten von %1</translation>
    </message>
    <message>
        <source>&amp;Sheet</source>
        <translation>&amp;Blatt</translation>
    </message>
    <message>
        <source>Say what each column holds.</source>
        <translation>Geben Sie an, was jede Spalte enthält.</translation>
    </message>
    <message>
        <source>What would be read</source>
        <translation>Was gelesen würde</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Enthält</translation>
    </message>
    <message>
        <source>Check these units, which are only guessed from the size of the numbers: %1.</source>
        <translation>Prüfen Sie diese Einheiten, die nur aus der Größe der Zahlen geraten sind: %1.</translation>
    </message>
    <message>
        <source>What column %1 holds</source>
        <translation>Was Spalte %1 enthält</translation>
    </message>
    <message>
        <source>Unit of column %1</source>
        <translation>Einheit von Spalte %1</translation>
    </message>
    <message>
        <source>boils at %1</source>
        <translation>siedet bei %1</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Reihen</translation>
    </message>
    <message>
        <source>The columns are read as you chose for these headings before: %1.</source>
        <translation>Die Spalten werden so gelesen, wie Sie es zuvor für diese Überschriften gewählt haben: %1.</translation>
    </message>
    <message>
        <source>Tables and workbooks (%1);;All files (*)</source>
        <translation>Tabellen und Arbeitsmappen (%1);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>CSV table (*.csv);;Excel workbook (*.xlsx)</source>
        <translation>CSV-Tabelle (*.csv);;Excel-Arbeitsmappe (*.xlsx)</translation>
    </message>
    <message>
        <source>Points of %1 above 0.95 Tc are excluded, since no form follows it into the critical point: %2.</source>
        <translation>Punkte für %1 über 0,95 Tc werden ausgeschlossen, da keine Form bis in den kritischen Punkt folgt: %2.</translation>
    </message>
    <message>
        <source>CMP does not state the unit of its energy parameters. They are taken as cal/mol, in τ = exp(−a/RT). Its specification prints the opposite sign, so check which the other program uses.</source>
        <translation>CMP nennt die Einheit seiner Energieparameter nicht. Sie gelten als cal/mol, in τ = exp(−a/RT). Die Spezifikation druckt das umgekehrte Vorzeichen; prüfen Sie, welches das andere Programm verwendet.</translation>
    </message>
    <message>
        <source>These paragraphs do not carry: %1.</source>
        <translation>Diese Absätze enthalten nicht: %1.</translation>
    </message>
    <message>
        <source>Aspen Plus has not been run on files of this kind. Check one value of each property there.</source>
        <translation>Aspen Plus wurde mit Dateien dieser Art nicht erprobt. Prüfen Sie dort einen Wert jeder Eigenschaft.</translation>
    </message>
    <message>
        <source>The file omits the parameters of %1 and %2, which in CMP means that they are zero.</source>
        <translation>Die Datei lässt die Parameter von %1 und %2 aus; in CMP heißt das, dass sie null sind.</translation>
    </message>
    <message>
        <source>%1 is left out. %2</source>
        <translation>%1 wird ausgelassen. %2</translation>
    </message>
    <message>
        <source>CoolProp takes no molecular weight above 1000, which %1 has. Nothing was written. Leave it out.</source>
        <translation>CoolProp nimmt keine Molmasse über 1000 an, wie sie %1 hat. Nichts wurde geschrieben. Lassen Sie die Komponente aus.</translation>
    </message>
    <message>
        <source>In CoolProp, %1 is PR::%2.</source>
        <translation>In CoolProp heißt %1 PR::%2.</translation>
    </message>
    <message>
        <source>CoolProp&apos;s cubic fluids cannot carry: %1.</source>
        <translation>Die kubischen Fluide von CoolProp können nicht aufnehmen: %1.</translation>
    </message>
    <message>
        <source>%1: the units of curves depend on OriginalDB, and those of &quot;%2&quot; are not known. Only the constants are read.</source>
        <translation>%1: Die Einheiten der Kurven hängen von OriginalDB ab, und die von „%2“ sind unbekannt. Nur die Konstanten werden gelesen.</translation>
    </message>
    <message>
        <source>It has coefficients, but no equation.</source>
        <translation>Sie hat Koeffizienten, aber keine Gleichung.</translation>
    </message>
    <message>
        <source>Its equation, &quot;%1&quot;, is not known here.</source>
        <translation>Ihre Gleichung, „%1“, ist hier unbekannt.</translation>
    </message>
    <message>
        <source>%1, %2: the curve is kept as text only. %3</source>
        <translation>%1, %2: Die Kurve wird nur als Text aufbewahrt. %3</translation>
    </message>
    <message>
        <source>DWSIM cannot carry: %1.</source>
        <translation>DWSIM kann nicht aufnehmen: %1.</translation>
    </message>
    <message>
        <source>%1, %2: outside its range, the written curve is off by more than a factor of 2 at %3 K. Most programs ignore limits.</source>
        <translation>%1, %2: Außerhalb ihres Bereichs weicht die geschriebene Kurve bei %3 K um mehr als den Faktor 2 ab. Die meisten Programme ignorieren Grenzen.</translation>
    </message>
    <message>
        <source>The %1 of %2 cannot be refitted to a form of this format. Nothing was written. Check its curve.</source>
        <translation>%1 von %2 lässt sich an keine Form dieses Formats anpassen. Nichts wurde geschrieben. Prüfen Sie die Kurve.</translation>
    </message>
    <message>
        <source>%1 requires data that is missing: %2. Nothing was written. Add or estimate the data, or leave the component out.</source>
        <translation>%1 verlangt Daten, die fehlen: %2. Nichts wurde geschrieben. Ergänzen oder schätzen Sie die Daten, oder lassen Sie die Komponente aus.</translation>
    </message>
    <message>
        <source>AVEVA Process Simulation, and other readers of IKC</source>
        <translation>AVEVA Process Simulation und andere Leser von IKC</translation>
    </message>
    <message>
        <source>AVEVA documents the tool PPDXImport for such files. It has not been tried with ours, so check a value there.</source>
        <translation>AVEVA dokumentiert für solche Dateien das Werkzeug PPDXImport. Mit unseren wurde es nicht erprobt; prüfen Sie dort einen Wert.</translation>
    </message>
    <message>
        <source>Readers of CPI&apos;s CMP files</source>
        <translation>Leser der CMP-Dateien von CPI</translation>
    </message>
    <message>
        <source>Open the file there as its component file. No such program has been tried, so check a value.</source>
        <translation>Öffnen Sie die Datei dort als Komponentendatei. Kein solches Programm wurde erprobt; prüfen Sie einen Wert.</translation>
    </message>
    <message>
        <source>Put the file into the folder fluids of its source, under an ident that is new there. Run its generator compdata.py, and build ThermoPack again.</source>
        <translation>Legen Sie die Datei in den Ordner fluids des Quelltexts, unter einem dort neuen ident. Starten Sie den Generator compdata.py, und bauen Sie ThermoPack neu.</translation>
    </message>
    <message>
        <source>DWSIM compound JSON</source>
        <translation>DWSIM-Stoff als JSON</translation>
    </message>
    <message>
        <source>In the list of compounds, import it from JSON; or put it into DWSIM&apos;s folder addcomps. There it is ignored if DWSIM has a compound of that name.</source>
        <translation>Importieren Sie sie in der Stoffliste aus JSON, oder legen Sie sie in DWSIMs Ordner addcomps. Dort wird sie ignoriert, wenn DWSIM einen Stoff dieses Namens hat.</translation>
    </message>
    <message>
        <source>Aspen Plus input paragraphs</source>
        <translation>Eingabeabsätze für Aspen Plus</translation>
    </message>
    <message>
        <source>Open it as an input file, or paste its paragraphs into yours. Aspen Plus has not been run on it, so check a value of each property there.</source>
        <translation>Öffnen Sie sie als Eingabedatei, oder fügen Sie ihre Absätze in Ihre ein. Aspen Plus wurde damit nicht erprobt; prüfen Sie dort einen Wert jeder Eigenschaft.</translation>
    </message>
    <message>
        <source>Cantera YAML</source>
        <translation>Cantera-YAML</translation>
    </message>
    <message>
        <source>Load it with Solution(file) as an ideal gas. If all components have critical constants, Solution(file, &quot;fluid&quot;) has Peng-Robinson&apos;s equation.</source>
        <translation>Laden Sie sie mit Solution(file) als ideales Gas. Haben alle Komponenten kritische Daten, bietet Solution(file, &quot;fluid&quot;) die Peng-Robinson-Gleichung.</translation>
    </message>
    <message>
        <source>CHEMKIN thermodynamic data</source>
        <translation>Thermodynamische Daten für CHEMKIN</translation>
    </message>
    <message>
        <source>CHEMKIN, OpenFOAM and other readers of therm.dat</source>
        <translation>CHEMKIN, OpenFOAM und andere Leser von therm.dat</translation>
    </message>
    <message>
        <source>Name it as the mechanism&apos;s thermodynamic data, or copy its entries into that file.</source>
        <translation>Geben Sie sie als thermodynamische Daten des Mechanismus an, oder kopieren Sie ihre Einträge in jene Datei.</translation>
    </message>
    <message>
        <source>CoolProp cubic fluids</source>
        <translation>Kubische Fluide für CoolProp</translation>
    </message>
    <message>
        <source>In each process, pass the file&apos;s text to add_fluids_as_JSON(&quot;PR&quot;, text). A fluid is then PR::TB_NAME or SRK::TB_NAME.</source>
        <translation>Übergeben Sie in jedem Prozess den Text der Datei an add_fluids_as_JSON(&quot;PR&quot;, text). Ein Fluid heißt dann PR::TB_NAME oder SRK::TB_NAME.</translation>
    </message>
    <message>
        <source>Thermobank JSON</source>
        <translation>Thermobank-JSON</translation>
    </message>
    <message>
        <source>Another Thermobank</source>
        <translation>Ein anderes Thermobank</translation>
    </message>
    <message>
        <source>Choose File &gt; Import there. Sources, intervals, fits and binary parameters go along.</source>
        <translation>Wählen Sie dort Datei &gt; Importieren. Quellen, Intervalle, Anpassungen und binäre Parameter werden mitgenommen.</translation>
    </message>
    <message>
        <source>Scripts that read ChemSep&apos;s XML</source>
        <translation>Skripte, die das XML von ChemSep lesen</translation>
    </message>
    <message>
        <source>No simulator is known to load such a file from a user. For DWSIM, choose DWSIM.</source>
        <translation>Es ist kein Simulator bekannt, der eine solche Datei eines Benutzers lädt. Wählen Sie für DWSIM den Eintrag DWSIM.</translation>
    </message>
    <message>
        <source>Scripts that read tables</source>
        <translation>Skripte, die Tabellen lesen</translation>
    </message>
    <message>
        <source>It has a row for each component, with units in the headings.</source>
        <translation>Sie hat eine Zeile je Komponente, mit Einheiten in den Überschriften.</translation>
    </message>
    <message>
        <source>Excel or LibreOffice</source>
        <translation>Excel oder LibreOffice</translation>
    </message>
    <message>
        <source>This is a file of the kind &quot;%1&quot;, which Thermobank does not read. Export the component there as a table, or in one of: %2.</source>
        <translation>Dies ist eine Datei der Art „%1“, die Thermobank nicht liest. Exportieren Sie die Komponente dort als Tabelle oder in einem von: %2.</translation>
    </message>
    <message>
        <source>Of the THERMODYNAMIC blocks, &quot;%1&quot; says which sets and functions are in use.</source>
        <translation>Von den THERMODYNAMIC-Blöcken bestimmt „%1“, welche Sätze und Funktionen verwendet werden.</translation>
    </message>
    <message>
        <source>The kept line &quot;%1&quot; is left out, since no single function of this export stands for it.</source>
        <translation>Die aufbewahrte Zeile „%1“ wird ausgelassen, da ihr keine einzelne Funktion dieses Exports entspricht.</translation>
    </message>
    <message>
        <source>Its coefficients do not start with %1, and PROPERTIES lacks that too.</source>
        <translation>Die Koeffizienten beginnen nicht mit %1, und auch in PROPERTIES fehlt das.</translation>
    </message>
    <message>
        <source>%1: the coefficients of %2 do not start with %3, so that is taken from PROPERTIES. Check a value.</source>
        <translation>%1: Die Koeffizienten von %2 beginnen nicht mit %3; das wird daher aus PROPERTIES genommen. Prüfen Sie einen Wert.</translation>
    </message>
    <message>
        <source>A coefficient that the equation cannot do without is not available.</source>
        <translation>Ein Koeffizient, ohne den die Gleichung nicht auskommt, ist nicht verfügbar.</translation>
    </message>
    <message>
        <source>it is not a known property against temperature alone, or its units do not fit</source>
        <translation>es ist keine bekannte Eigenschaft allein über der Temperatur, oder die Einheiten passen nicht</translation>
    </message>
    <message>
        <source>One value of this line is not available, and is taken as zero.</source>
        <translation>Ein Wert dieser Zeile ist nicht verfügbar und gilt als null.</translation>
    </message>
    <message>
        <source>A binary parameter has a matrix, two components and two values, ij and ji. Correct the line.</source>
        <translation>Ein binärer Parameter hat eine Matrix, zwei Komponenten und zwei Werte, ij und ji. Korrigieren Sie die Zeile.</translation>
    </message>
    <message>
        <source>some of its values are not available</source>
        <translation>einige Werte sind nicht verfügbar</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is kept as text only. %2</source>
        <translation>„%1“ wird nur als Text aufbewahrt. %2</translation>
    </message>
    <message>
        <source>A vapor pressure that is only estimated from the constants</source>
        <translation>Ein Dampfdruck, der nur aus den Konstanten geschätzt ist</translation>
    </message>
    <message>
        <source>The temperature-ranges must rise, and be one more than the lists of data. Correct them.</source>
        <translation>Die temperature-ranges müssen steigen und um eins mehr sein als die Listen in data. Korrigieren Sie sie.</translation>
    </message>
    <message>
        <source>%1 does not take %2 coefficients. Correct the list.</source>
        <translation>%1 nimmt nicht %2 Koeffizienten. Korrigieren Sie die Liste.</translation>
    </message>
    <message>
        <source>%1 is no gas, and the file does not say whether it is a liquid or a solid. Its heat capacity is left out.</source>
        <translation>%1 ist kein Gas, und die Datei sagt nicht, ob es flüssig oder fest ist. Die Wärmekapazität wird ausgelassen.</translation>
    </message>
    <message>
        <source>%1 has neither NASA&apos;s nor Shomate&apos;s polynomials. Its heat capacity is left out.</source>
        <translation>%1 hat weder NASA- noch Shomate-Polynome. Die Wärmekapazität wird ausgelassen.</translation>
    </message>
    <message>
        <source>The YAML cannot be read: %1. Correct it, or save the file again from its source.</source>
        <translation>Das YAML lässt sich nicht lesen: %1. Korrigieren Sie es, oder speichern Sie die Datei erneut aus ihrer Quelle.</translation>
    </message>
    <message>
        <source>Cantera cannot carry: %1.</source>
        <translation>Cantera kann nicht aufnehmen: %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not start a species, which has a 1 in column 80, and is passed over.</source>
        <translation>„%1“ beginnt keine Spezies, die in Spalte 80 eine 1 hätte, und wird übergangen.</translation>
    </message>
    <message>
        <source>This species lacks some of its four lines. The file may be cut off.</source>
        <translation>Dieser Spezies fehlen einige ihrer vier Zeilen. Die Datei ist vielleicht abgeschnitten.</translation>
    </message>
    <message>
        <source>CHEMKIN cannot carry: %1.</source>
        <translation>CHEMKIN kann nicht aufnehmen: %1.</translation>
    </message>
    <message>
        <source>The heat capacity of %1 has no sound values from 298 to 1000 K, which NASA polynomials must cover. Nothing was written. Extend its curve.</source>
        <translation>Die Wärmekapazität von %1 hat keine brauchbaren Werte von 298 bis 1000 K, was NASA-Polynome abdecken müssen. Nichts wurde geschrieben. Erweitern Sie die Kurve.</translation>
    </message>
    <message>
        <source>%1: its heat capacity holds from %2 to %3 K. The polynomials extrapolate it to %4 and %5 K.</source>
        <translation>%1: Die Wärmekapazität gilt von %2 bis %3 K. Die Polynome extrapolieren sie bis %4 und %5 K.</translation>
    </message>
    <message>
        <source>%1 lacks %2. Zero is written, so any reaction equilibrium with it will be wrong.</source>
        <translation>Bei %1 fehlt %2. Es wird null geschrieben; jedes Reaktionsgleichgewicht damit wird falsch.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; lacks a number, or has text in its place. Correct it.</source>
        <translation>%1: Bei „%2“ fehlt eine Zahl, oder es steht Text an ihrer Stelle. Korrigieren Sie das.</translation>
    </message>
    <message>
        <source>This file is from a newer Thermobank. Update Thermobank to read it.</source>
        <translation>Diese Datei stammt aus einem neueren Thermobank. Aktualisieren Sie Thermobank, um sie zu lesen.</translation>
    </message>
    <message>
        <source>%1 parameters with a component that is not in the file are left out.</source>
        <translation>%1-Parameter mit einer Komponente, die nicht in der Datei steht, werden ausgelassen.</translation>
    </message>
    <message>
        <source>Sets of binary parameters are left out, since their other component is not exported: %1.</source>
        <translation>Sätze binärer Parameter werden ausgelassen, da ihre andere Komponente nicht exportiert wird: %1.</translation>
    </message>
    <message>
        <source>The JSON is nested more than %1 levels deep, which no file of components is.</source>
        <translation>Das JSON ist tiefer als %1 Ebenen verschachtelt, was keine Komponentendatei ist.</translation>
    </message>
    <message>
        <source>A heat of formation without an entropy, or of elements that ThermoPack lacks</source>
        <translation>Eine Bildungsenthalpie ohne Entropie oder mit Elementen, die ThermoPack nicht hat</translation>
    </message>
    <message>
        <source>E&amp;stimate what is missing, for this file only</source>
        <translation>Fehlendes &amp;schätzen, nur für diese Datei</translation>
    </message>
    <message>
        <source>&amp;Where is it going?</source>
        <translation>&amp;Wohin geht die Datei?</translation>
    </message>
    <message>
        <source>That program needs more: %1.</source>
        <translation>Dieses Programm braucht mehr: %1.</translation>
    </message>
    <message>
        <source>CHEMKIN takes the molecular weight from a formula with whole counts, and %1 has none that fits. Nothing was written. Give one, or export for Cantera.</source>
        <translation>CHEMKIN entnimmt die Molmasse einer Formel mit ganzen Atomzahlen, und %1 hat keine passende. Es wurde nichts geschrieben. Geben Sie eine an, oder exportieren Sie für Cantera.</translation>
    </message>
    <message>
        <source>By this model the liquid does not dissolve enough of the gas for the vapor fraction %1, even at 1000 bar.</source>
        <translation>Nach diesem Modell löst die Flüssigkeit selbst bei 1000 bar nicht genug Gas für den Dampfanteil %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a viscosity with its temperature. Write both with their units, as in &quot;10 cP at 15 C&quot; or &quot;6.2 cSt at 40 C&quot;.</source>
        <translation>„%1“ ist keine Viskosität mit ihrer Temperatur. Beides mit Einheit angeben, etwa „10 cP bei 15 C“ oder „6,2 cSt bei 40 C“.</translation>
    </message>
    <message>
        <source>The viscosity must be above zero, and measured between 220 and 520 K.</source>
        <translation>Die Viskosität muss über null liegen und zwischen 220 und 520 K gemessen sein.</translation>
    </message>
    <message>
        <source>This point has no composition. Give one, or remove the point.</source>
        <translation>Dieser Punkt hat keine Zusammensetzung. Eine angeben oder den Punkt entfernen.</translation>
    </message>
    <message>
        <source>This point has no pressure. Give a column of them, or one for all points.</source>
        <translation>Dieser Punkt hat keinen Druck. Eine Spalte dafür angeben oder einen Druck für alle Punkte.</translation>
    </message>
    <message>
        <source>This point has no temperature. Give a column of them, or one for all points.</source>
        <translation>Dieser Punkt hat keine Temperatur. Eine Spalte dafür angeben oder eine Temperatur für alle Punkte.</translation>
    </message>
    <message>
        <source>A point needs 10 to 1500 K, and a pressure above zero and up to 10,000 bar. Check the units.</source>
        <translation>Ein Punkt braucht 10 bis 1500 K und einen Druck über null bis 10 000 bar. Einheiten prüfen.</translation>
    </message>
    <message>
        <source>A mole fraction is from 0 to 1, not %1. For percentages, put % in the heading.</source>
        <translation>Ein Molanteil liegt zwischen 0 und 1, nicht bei %1. Für Prozente % in die Überschrift setzen.</translation>
    </message>
    <message>
        <source>No liquid of a tie line is quite pure. Leave a solubility that was not measured blank.</source>
        <translation>Keine Flüssigkeit einer Konode ist ganz rein. Eine nicht gemessene Löslichkeit leer lassen.</translation>
    </message>
    <message>
        <source>An activity coefficient is above zero. Give γ itself, and not its logarithm.</source>
        <translation>Ein Aktivitätskoeffizient liegt über null. γ selbst angeben, nicht seinen Logarithmus.</translation>
    </message>
    <message>
        <source>Calibrated to the viscosity of %1</source>
        <translation>An die Viskosität von %1 angepasst</translation>
    </message>
    <message>
        <source>With this boiling point or gravity a hydrocarbon has a molecular weight of %1 to %2, not %3. Check them.</source>
        <translation>Mit diesem Siedepunkt oder dieser Dichte hat ein Kohlenwasserstoff eine Molmasse von %1 bis %2, nicht %3. Bitte prüfen.</translation>
    </message>
    <message>
        <source>A pseudocomponent needs two of these: its normal boiling point, its specific or API gravity, and its molecular weight.</source>
        <translation>Eine Pseudokomponente braucht zwei dieser Angaben: Normalsiedepunkt, relative Dichte oder API-Grad, Molmasse.</translation>
    </message>
    <message>
        <source>Twu, extended</source>
        <translation>Twu, erweitert</translation>
    </message>
    <message>
        <source>Mass fractions need both components, with their molecular weights. Choose them first.</source>
        <translation>Massenanteile brauchen beide Komponenten mit ihren Molmassen. Diese zuerst wählen.</translation>
    </message>
    <message>
        <source>The table has no points under its headings.</source>
        <translation>Die Tabelle hat keine Punkte unter ihren Überschriften.</translation>
    </message>
    <message>
        <source>The file is about %1 and %2. They are taken to be %3 and %4.</source>
        <translation>Die Datei handelt von %1 und %2. Sie gelten hier als %3 und %4.</translation>
    </message>
    <message>
        <source>No row has headings such as &quot;T [°C]&quot;, &quot;P [kPa]&quot;, &quot;x1&quot; and &quot;y1&quot;. Add them above the numbers.</source>
        <translation>Keine Zeile hat Überschriften wie „T [°C]“, „P [kPa]“, „x1“ und „y1“. Diese über die Zahlen setzen.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; has no unit. Put it in the heading, as in &quot;T [°C]&quot; or &quot;P [kPa]&quot;.</source>
        <translation>Die Spalte „%1“ hat keine Einheit. Sie in die Überschrift setzen, wie in „T [°C]“ oder „P [kPa]“.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; is read as percentages.</source>
        <translation>Die Spalte „%1“ wird als Prozente gelesen.</translation>
    </message>
    <message>
        <source>These columns are passed over: %1.</source>
        <translation>Diese Spalten werden übergangen: %1.</translation>
    </message>
    <message>
        <source>There are two columns like &quot;%1&quot;. Put series that stand side by side under each other.</source>
        <translation>Es gibt zwei Spalten wie „%1“. Nebeneinanderstehende Reihen untereinander setzen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is taken to be of the first component.</source>
        <translation>„%1“ wird der ersten Komponente zugeordnet.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; names neither component, and is taken to be of %2.</source>
        <translation>„%1“ nennt keine der beiden Komponenten und wird %2 zugeordnet.</translation>
    </message>
    <message>
        <source>A pair is fitted to at most %1 points. Thin them out.</source>
        <translation>Ein Paar wird an höchstens %1 Punkte angepasst. Bitte ausdünnen.</translation>
    </message>
    <message>
        <source>This line lacks its temperature, pressure or composition, and is passed over.</source>
        <translation>Dieser Zeile fehlt Temperatur, Druck oder Zusammensetzung; sie wird übergangen.</translation>
    </message>
    <message>
        <source>This block names a compound that the file does not have.</source>
        <translation>Dieser Block nennt einen Stoff, den die Datei nicht enthält.</translation>
    </message>
    <message>
        <source>The file has no phase equilibria of a pair.</source>
        <translation>Die Datei enthält keine Phasengleichgewichte eines Paares.</translation>
    </message>
    <message>
        <source>Choose the components of one of the file&apos;s pairs: %1.</source>
        <translation>Die Komponenten eines der Paare der Datei wählen: %1.</translation>
    </message>
    <message>
        <source>Points that lack a pressure or a composition are left out: %1.</source>
        <translation>Ausgelassene Punkte ohne Druck oder Zusammensetzung: %1.</translation>
    </message>
    <message>
        <source>Enter or fit them, estimate them by UNIFAC (fit-bips --unifac), choose another model, or take them as zero (--allow-missing-bips).</source>
        <translation>Sie eingeben oder anpassen, mit UNIFAC schätzen (fit-bips --unifac), ein anderes Modell wählen oder sie als null nehmen (--allow-missing-bips).</translation>
    </message>
    <message>
        <source>The binary parameters are estimates for %1.</source>
        <translation>Die binären Parameter sind geschätzt für %1.</translation>
    </message>
    <message>
        <source>at %1 and %2, with a mole fraction of %3 of %4</source>
        <translation>bei %1 und %2, mit einem Molanteil von %3 an %4</translation>
    </message>
    <message>
        <source>Azeotrope %1.</source>
        <translation>Azeotrop %1.</translation>
    </message>
    <message>
        <source>Heteroazeotrope %1 in the vapor, and %2 and %3 in the liquids.</source>
        <translation>Heteroazeotrop %1 im Dampf sowie %2 und %3 in den Flüssigkeiten.</translation>
    </message>
    <message>
        <source>%1, %2 times as much</source>
        <translation>%1, das %2-Fache</translation>
    </message>
    <message>
        <source>Near %1 K and %2 bar the gas would condense as a liquid of its own, which this model has no phase for. Use an equation of state.</source>
        <translation>Nahe %1 K und %2 bar würde das Gas als eigene Flüssigkeit kondensieren, für die dieses Modell keine Phase hat. Eine Zustandsgleichung verwenden.</translation>
    </message>
    <message>
        <source>This bubble point depends on how much gas the water dissolves, and a cubic equation gets that wrong. Against Henry&apos;s constants it gives: %1. Choose an activity model, which uses those.</source>
        <translation>Dieser Siedepunkt hängt davon ab, wie viel Gas das Wasser löst, und das verfehlt eine kubische Gleichung. Gegenüber den Henry-Konstanten ergibt sie: %1. Ein Aktivitätsmodell wählen, das diese verwendet.</translation>
    </message>
    <message>
        <source>A cubic equation can be off by orders of magnitude for what is dissolved in the water. The other phases are hardly affected by that.</source>
        <translation>Eine kubische Gleichung kann das im Wasser Gelöste um Größenordnungen verfehlen. Die anderen Phasen berührt das kaum.</translation>
    </message>
    <message>
        <source>Against Henry&apos;s constants it gives: %1.</source>
        <translation>Gegenüber den Henry-Konstanten ergibt sie: %1.</translation>
    </message>
    <message>
        <source>Unless its parameters were fitted to tie lines, an activity model often misses what two liquids dissolve of each other by a factor of 2 or more.</source>
        <translation>Sind seine Parameter nicht an Konoden angepasst, verfehlt ein Aktivitätsmodell die gegenseitige Löslichkeit zweier Flüssigkeiten oft um den Faktor 2 oder mehr.</translation>
    </message>
    <message>
        <source>By this model the liquid splits in two. It is kept as one, as asked, so this state is not stable.</source>
        <translation>Nach diesem Modell entmischt sich die Flüssigkeit. Sie bleibt wie verlangt einphasig; dieser Zustand ist daher nicht stabil.</translation>
    </message>
    <message>
        <source>The usual kij of %1 is taken for water with %2.</source>
        <translation>Das übliche kij von %1 gilt für Wasser mit %2.</translation>
    </message>
    <message>
        <source>Peng-Robinson is used, since the components are hydrocarbons or gases.</source>
        <translation>Peng-Robinson wird verwendet, da die Komponenten Kohlenwasserstoffe oder Gase sind.</translation>
    </message>
    <message>
        <source>A polar fluid is calculated from its own curves, with a Peng-Robinson vapor.</source>
        <translation>Ein polarer Stoff wird aus seinen eigenen Kurven berechnet, mit Dampf nach Peng-Robinson.</translation>
    </message>
    <message>
        <source>Henry&apos;s law with a Peng-Robinson vapor is used, since these are gases in water.</source>
        <translation>Das Henry-Gesetz mit Dampf nach Peng-Robinson wird verwendet, da es Gase in Wasser sind.</translation>
    </message>
    <message>
        <source>Peng-Robinson is used, since these are hydrocarbons or gases with free water.</source>
        <translation>Peng-Robinson wird verwendet, da es Kohlenwasserstoffe oder Gase mit freiem Wasser sind.</translation>
    </message>
    <message>
        <source>Peng-Robinson is used, since an activity model cannot dissolve gases in these liquids.</source>
        <translation>Peng-Robinson wird verwendet, da ein Aktivitätsmodell in diesen Flüssigkeiten keine Gase lösen kann.</translation>
    </message>
    <message>
        <source>UNIFAC is used, since the liquid is polar and some pairs have no parameters. It is an estimate.</source>
        <translation>UNIFAC wird verwendet, da die Flüssigkeit polar ist und einigen Paaren Parameter fehlen. Es ist eine Schätzung.</translation>
    </message>
    <message>
        <source>%1 is used, since the liquid is polar and every pair has parameters.</source>
        <translation>%1 wird verwendet, da die Flüssigkeit polar ist und jedes Paar Parameter hat.</translation>
    </message>
    <message>
        <source>The liquid needs an activity model, and none has all the parameters. NRTL is tried.</source>
        <translation>Die Flüssigkeit braucht ein Aktivitätsmodell, und keines hat alle Parameter. NRTL wird versucht.</translation>
    </message>
    <message>
        <source>An oil&apos;s viscosity is estimated from its cuts: for a light crude mostly within a factor of 1.6, and for a heavy or waxy one far worse. Give the assay a measured viscosity.</source>
        <translation>Die Viskosität eines Öls wird aus seinen Schnitten geschätzt: bei leichtem Rohöl meist auf den Faktor 1,6 genau, bei schwerem oder wachshaltigem weit schlechter. Im Assay eine gemessene Viskosität angeben.</translation>
    </message>
    <message>
        <source>By this model the liquid does not dissolve enough of the gas for the vapor fraction %1, at any temperature where it stays liquid.</source>
        <translation>Nach diesem Modell löst die Flüssigkeit bei keiner Temperatur, bei der sie flüssig bleibt, genug Gas für den Dampfanteil %1.</translation>
    </message>
    <message>
        <source>These parameters split a liquid that the data show as one. Let the fit choose its parameters; or if the liquid does split, add a tie line.</source>
        <translation>Diese Parameter entmischen eine Flüssigkeit, die laut den Daten einphasig ist. Die Anpassung ihre Parameter wählen lassen oder, falls sie sich doch entmischt, eine Konode hinzufügen.</translation>
    </message>
    <message>
        <source>These parameters split the liquid at compositions that the data do not cover. Add a tie line or more points to settle that.</source>
        <translation>Diese Parameter entmischen die Flüssigkeit bei Zusammensetzungen, die die Daten nicht abdecken. Zur Klärung eine Konode oder weitere Punkte hinzufügen.</translation>
    </message>
    <message>
        <source>The least squares lie at a τ above 8, which bends the curve at one dilute end alone. Let the fit choose its parameters.</source>
        <translation>Die kleinsten Quadrate liegen bei einem τ über 8, das die Kurve nur an einem verdünnten Ende verbiegt. Die Anpassung ihre Parameter wählen lassen.</translation>
    </message>
    <message>
        <source>The closest fit, with an RMS of %1, splits a liquid that the data show as one. This is the best that does not. If the liquid does split, add a tie line.</source>
        <translation>Die engste Anpassung, mit einem RMS von %1, entmischt eine Flüssigkeit, die laut den Daten einphasig ist. Dies ist die beste, die das nicht tut. Falls sie sich doch entmischt, eine Konode hinzufügen.</translation>
    </message>
    <message>
        <source>Name a or b among the parameters to fit.</source>
        <translation>Unter den anzupassenden Parametern a oder b nennen.</translation>
    </message>
    <message>
        <source>Wilson&apos;s equation never has two liquids, so it cannot be fitted to tie lines. Choose NRTL or UNIQUAC.</source>
        <translation>Die Wilson-Gleichung kennt keine zwei Flüssigkeiten und lässt sich nicht an Konoden anpassen. NRTL oder UNIQUAC wählen.</translation>
    </message>
    <message>
        <source>%1 parameters need at least as many measured compositions or γ of the mixture, and there are %2.</source>
        <translation>%1 Parameter brauchen mindestens ebenso viele gemessene Zusammensetzungen oder γ des Gemischs; es gibt %2.</translation>
    </message>
    <message>
        <source>This model cannot be calculated at these points. Check their units.</source>
        <translation>Dieses Modell lässt sich an diesen Punkten nicht berechnen. Ihre Einheiten prüfen.</translation>
    </message>
    <message>
        <source>At the pure end the data give %1 a pressure of %2 times its vapor pressure. The parameters make up for that, and are off by it. Check the components, the units and the vapor pressure.</source>
        <translation>Am reinen Ende geben die Daten für %1 das %2-Fache seines Dampfdrucks. Die Parameter gleichen das aus und sind dadurch verfälscht. Komponenten, Einheiten und Dampfdruck prüfen.</translation>
    </message>
    <message>
        <source>The data fail Van Ness&apos;s consistency test: their y is on average %1 from what their pressures imply, and the limit is 0.01. They are in error, or the vapor is far from ideal.</source>
        <translation>Die Daten bestehen den Konsistenztest nach Van Ness nicht: Ihr y weicht im Mittel um %1 von dem ab, was ihre Drücke ergeben; die Grenze ist 0,01. Sie sind fehlerhaft, oder der Dampf ist weit vom idealen entfernt.</translation>
    </message>
    <message>
        <source>There is no point of the mixture to fit.</source>
        <translation>Es gibt keinen Punkt des Gemischs zum Anpassen.</translation>
    </message>
    <message>
        <source>With no kij does this equation have an equilibrium at half of the points. Check the components, their order and the units.</source>
        <translation>Mit keinem kij hat diese Gleichung an der Hälfte der Punkte ein Gleichgewicht. Komponenten, Reihenfolge und Einheiten prüfen.</translation>
    </message>
    <message>
        <source>This kij splits a liquid that the data show as one. An activity model may suit the pair better.</source>
        <translation>Dieses kij entmischt eine Flüssigkeit, die laut den Daten einphasig ist. Ein Aktivitätsmodell passt womöglich besser.</translation>
    </message>
    <message>
        <source>Peng-Robinson is fitted, since %1 is above its critical temperature.</source>
        <translation>Peng-Robinson wird angepasst, da %1 über seiner kritischen Temperatur liegt.</translation>
    </message>
    <message>
        <source>The data cover only mole fractions from %1 to %2. Elsewhere the parameters can be far off.</source>
        <translation>Die Daten decken nur Molanteile von %1 bis %2 ab. Anderswo können die Parameter weit danebenliegen.</translation>
    </message>
    <message>
        <source>Parameters from tie lines alone are often poor for boiling points. Fit both kinds together if you can.</source>
        <translation>Parameter allein aus Konoden taugen oft wenig für Siedepunkte. Wenn möglich, beides gemeinsam anpassen.</translation>
    </message>
    <message>
        <source>%1 is above its critical temperature, where it has no vapor pressure. Fit a kij instead.</source>
        <translation>%1 liegt über seiner kritischen Temperatur und hat dort keinen Dampfdruck. Stattdessen ein kij anpassen.</translation>
    </message>
    <message>
        <source>The vapor is taken as an ideal gas, which above 5 bar it is not. Use these parameters only with an ideal vapor.</source>
        <translation>Der Dampf gilt als ideales Gas, was er über 5 bar nicht ist. Diese Parameter nur mit idealem Dampf verwenden.</translation>
    </message>
    <message>
        <source>The vapor pressure of %1 is an estimate, and the parameters hold only with it.</source>
        <translation>Der Dampfdruck von %1 ist geschätzt, und die Parameter gelten nur mit ihm.</translation>
    </message>
    <message>
        <source>A flash uses Henry&apos;s law for %1 in water, and these parameters only if that is turned off.</source>
        <translation>Ein Flash verwendet für %1 in Wasser das Henry-Gesetz und diese Parameter nur, wenn es abgeschaltet ist.</translation>
    </message>
    <message>
        <source>The components seem swapped: as mole fractions of %1 the data fit with an RMS of %2, and not %3.</source>
        <translation>Die Komponenten scheinen vertauscht: Als Molanteile von %1 passen die Daten mit einem RMS von %2 statt %3.</translation>
    </message>
    <message>
        <source>The fit is poor, with an RMS of %1. Check the data and their units, or try another model.</source>
        <translation>Die Anpassung ist schlecht, mit einem RMS von %1. Daten und Einheiten prüfen oder ein anderes Modell versuchen.</translation>
    </message>
    <message>
        <source>The fit has not converged. Choose fewer parameters, or another model.</source>
        <translation>Die Anpassung ist nicht konvergiert. Weniger Parameter oder ein anderes Modell wählen.</translation>
    </message>
    <message>
        <source>These rows stand out from the rest, and may be in error: %1.</source>
        <translation>Diese Zeilen fallen aus dem Rahmen und sind womöglich fehlerhaft: %1.</translation>
    </message>
    <message>
        <source>The model has no such equilibrium at these rows, as near a critical point: %1.</source>
        <translation>Das Modell hat in diesen Zeilen kein solches Gleichgewicht, etwa nahe einem kritischen Punkt: %1.</translation>
    </message>
    <message>
        <source>By UNIFAC it has two liquids, which Wilson&apos;s equation cannot give.</source>
        <translation>Nach UNIFAC gibt es zwei Flüssigkeiten, was die Wilson-Gleichung nicht wiedergeben kann.</translation>
    </message>
    <message>
        <source>UNIFAC can stand in for NRTL, Wilson or UNIQUAC, and gives no kij.</source>
        <translation>UNIFAC kann für NRTL, Wilson oder UNIQUAC einspringen und liefert kein kij.</translation>
    </message>
    <message>
        <source>Pairs are estimated for at most %1 components at once.</source>
        <translation>Paare werden für höchstens %1 Komponenten auf einmal geschätzt.</translation>
    </message>
    <message>
        <source>%1 + %2 stays without parameters. %3</source>
        <translation>%1 + %2 bleibt ohne Parameter. %3</translation>
    </message>
    <message>
        <source>The viscosity cannot be calibrated. %1: %2</source>
        <translation>Die Viskosität lässt sich nicht anpassen. %1: %2</translation>
    </message>
    <message>
        <source>The measured viscosity is %1 times that of the cuts, which no calibration reaches. Check its units, and that the oil was above its pour point.</source>
        <translation>Die gemessene Viskosität ist das %1-Fache derjenigen der Schnitte, was keine Anpassung erreicht. Einheiten prüfen und ob das Öl über seinem Pourpoint lag.</translation>
    </message>
    <message>
        <source>The measured viscosity is %1 times that of the cuts. They are calibrated to it, but check its units, and that the oil was above its pour point.</source>
        <translation>Die gemessene Viskosität ist das %1-Fache derjenigen der Schnitte. Sie sind daran angepasst; dennoch Einheiten prüfen und ob das Öl über seinem Pourpoint lag.</translation>
    </message>
    <message>
        <source>pseudocomponents that boil above 300 K</source>
        <translation>Pseudokomponenten, die über 300 K sieden</translation>
    </message>
    <message>
        <source>Liquid %1</source>
        <translation>Flüssigkeit %1</translation>
    </message>
    <message>
        <source>%1 in the pressure</source>
        <translation>%1 im Druck</translation>
    </message>
    <message>
        <source>%1 in y</source>
        <translation>%1 in y</translation>
    </message>
    <message>
        <source>%1 in the solubilities</source>
        <translation>%1 in den Löslichkeiten</translation>
    </message>
    <message>
        <source>%1 in γ∞</source>
        <translation>%1 in γ∞</translation>
    </message>
    <message>
        <source>RMS %1. Mean deviations: %2.</source>
        <translation>RMS %1. Mittlere Abweichungen: %2.</translation>
    </message>
    <message>
        <source>Shift of Twu&apos;s viscosity, in ln ln ν</source>
        <translation>Verschiebung der Viskosität nach Twu, in ln ln ν</translation>
    </message>
    <message>
        <source>Optional, as in 10 cP at 15 C</source>
        <translation>Optional, etwa 10 cP bei 15 C</translation>
    </message>
    <message>
        <source>&amp;Viscosity</source>
        <translation>&amp;Viskosität</translation>
    </message>
    <message>
        <source>Two liquids</source>
        <translation>Zwei Flüssigkeiten</translation>
    </message>
    <message>
        <source>Azeotrope</source>
        <translation>Azeotrop</translation>
    </message>
    <message>
        <source>Mole fraction of %1</source>
        <translation>Molanteil von %1</translation>
    </message>
    <message>
        <source>T-xy at %1</source>
        <translation>T-xy bei %1</translation>
    </message>
    <message>
        <source>P-xy at %1</source>
        <translation>P-xy bei %1</translation>
    </message>
    <message>
        <source>Infinite dilution</source>
        <translation>Unendliche Verdünnung</translation>
    </message>
    <message>
        <source>Other boiling points</source>
        <translation>Weitere Siedepunkte</translation>
    </message>
    <message>
        <source>Type two of these: boiling point, gravity, molecular weight.</source>
        <translation>Zwei dieser Angaben eingeben: Siedepunkt, Dichte, Molmasse.</translation>
    </message>
    <message>
        <source>&amp;Binary Regression…</source>
        <translation>&amp;Binäre Regression…</translation>
    </message>
    <message>
        <source>One &amp;liquid only</source>
        <translation>Nur eine F&amp;lüssigkeit</translation>
    </message>
    <message>
        <source>Estimate &amp;Missing Pairs by UNIFAC</source>
        <translation>Fehlende Paare &amp;mit UNIFAC schätzen</translation>
    </message>
    <message>
        <source>Estimate missing pairs</source>
        <translation>Fehlende Paare schätzen</translation>
    </message>
    <message>
        <source>Pairs stored: %1.</source>
        <translation>Gespeicherte Paare: %1.</translation>
    </message>
    <message>
        <source>&amp;Fit…</source>
        <translation>An&amp;passen…</translation>
    </message>
    <message>
        <source>Binary Regression</source>
        <translation>Binäre Regression</translation>
    </message>
    <message>
        <source>Parameters to fit</source>
        <translation>Anzupassende Parameter</translation>
    </message>
    <message>
        <source>Deviations</source>
        <translation>Abweichungen</translation>
    </message>
    <message>
        <source>&amp;Save Parameters</source>
        <translation>Parameter &amp;speichern</translation>
    </message>
    <message>
        <source>&amp;Flash…</source>
        <translation>&amp;Flash…</translation>
    </message>
    <message>
        <source>A model that suits</source>
        <translation>Ein passendes Modell</translation>
    </message>
    <message>
        <source>Opens the saved parameters in the Mixture Calculator.</source>
        <translation>Öffnet die gespeicherten Parameter im Gemischrechner.</translation>
    </message>
    <message>
        <source>The terms that the data support</source>
        <translation>Die Terme, die die Daten stützen</translation>
    </message>
    <message>
        <source>Just %1</source>
        <translation>Nur %1</translation>
    </message>
    <message>
        <source>Reading the file</source>
        <translation>Datei wird gelesen</translation>
    </message>
    <message>
        <source>Which sheet?</source>
        <translation>Welches Blatt?</translation>
    </message>
    <message>
        <source>Choose two components above, or open a file that names them.</source>
        <translation>Oben zwei Komponenten wählen oder eine Datei öffnen, die sie nennt.</translation>
    </message>
    <message>
        <source>Paste or type the measurements at the left. Compositions are mole fractions of component 1.</source>
        <translation>Die Messwerte links einfügen oder eingeben. Zusammensetzungen sind Molanteile von Komponente 1.</translation>
    </message>
    <message>
        <source>Stored the parameters of %1 + %2, with their points.</source>
        <translation>Die Parameter von %1 + %2 sind samt ihren Punkten gespeichert.</translation>
    </message>
    <message>
        <source>These points are not saved. Close the window and lose them?</source>
        <translation>Diese Punkte sind nicht gespeichert. Fenster schließen und sie verwerfen?</translation>
    </message>
    <message>
        <source>Kind of data</source>
        <translation>Art der Daten</translation>
    </message>
    <message>
        <source>Pressure or temperature of all points</source>
        <translation>Druck oder Temperatur aller Punkte</translation>
    </message>
    <message>
        <source>T-xy at one pressure</source>
        <translation>T-xy bei einem Druck</translation>
    </message>
    <message>
        <source>P-xy at one temperature</source>
        <translation>P-xy bei einer Temperatur</translation>
    </message>
    <message>
        <source>Boiling points and azeotropes</source>
        <translation>Siedepunkte und Azeotrope</translation>
    </message>
    <message>
        <source>Tie lines of two liquids</source>
        <translation>Konoden zweier Flüssigkeiten</translation>
    </message>
    <message>
        <source>γ at infinite dilution</source>
        <translation>γ bei unendlicher Verdünnung</translation>
    </message>
    <message>
        <source>All kinds</source>
        <translation>Alle Arten</translation>
    </message>
    <message>
        <source>Row %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>P, such as 1 atm</source>
        <translation>P, etwa 1 atm</translation>
    </message>
    <message>
        <source>T, such as 40 C</source>
        <translation>T, etwa 40 C</translation>
    </message>
    <message>
        <source>From the molecular weight</source>
        <translation>Aus der Molmasse</translation>
    </message>
    <message>
        <source>above the critical temperature</source>
        <translation>oberhalb der kritischen Temperatur</translation>
    </message>
    <message>
        <source>gas at 1 atm; the liquid&apos;s values are at saturation</source>
        <translation>bei 1 atm gasförmig; die Werte der Flüssigkeit gelten bei Sättigung</translation>
    </message>
    <message>
        <source>solid at 1 atm; a liquid&apos;s values are those of the supercooled one</source>
        <translation>bei 1 atm fest; Werte der Flüssigkeit gelten für die unterkühlte</translation>
    </message>
    <message>
        <source>liquid at 1 atm</source>
        <translation>bei 1 atm flüssig</translation>
    </message>
    <message>
        <source>below the boiling point; the melting point is not known</source>
        <translation>unterhalb des Siedepunkts; der Schmelzpunkt ist unbekannt</translation>
    </message>
    <message>
        <source>At %1</source>
        <translation>Bei %1</translation>
    </message>
    <message>
        <source>new fit</source>
        <translation>neue Anpassung</translation>
    </message>
    <message>
        <source>critical point</source>
        <translation>kritischer Punkt</translation>
    </message>
    <message>
        <source>boiling point</source>
        <translation>Siedepunkt</translation>
    </message>
    <message>
        <source>curve now in use</source>
        <translation>jetzt verwendete Kurve</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>and %1 more like this</source>
        <translation>und %1 weitere dieser Art</translation>
    </message>
    <message>
        <source>Set that under Columns.</source>
        <translation>Stellen Sie das unter „Spalten“ ein.</translation>
    </message>
    <message>
        <source>Curves that the format has no equation for</source>
        <translation>Kurven, für die das Format keine Gleichung hat</translation>
    </message>
    <message>
        <source>Refitted as</source>
        <translation>Neu angepasst als</translation>
    </message>
    <message>
        <source>Largest error</source>
        <translation>Größter Fehler</translation>
    </message>
    <message>
        <source>All else is carried exactly.</source>
        <translation>Alles andere wird exakt übertragen.</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Kurven</translation>
    </message>
    <message>
        <source>Identity and groups</source>
        <translation>Identität und Gruppen</translation>
    </message>
    <message>
        <source>Which constants</source>
        <translation>Welche Konstanten</translation>
    </message>
    <message>
        <source>All constants</source>
        <translation>Alle Konstanten</translation>
    </message>
    <message>
        <source>Those with a value</source>
        <translation>Die mit einem Wert</translation>
    </message>
    <message>
        <source>The minimum for an equation of state</source>
        <translation>Das Minimum für eine Zustandsgleichung</translation>
    </message>
    <message>
        <source>Click for the curve.</source>
        <translation>Ein Klick zeigt die Kurve.</translation>
    </message>
    <message>
        <source>&amp;At</source>
        <translation>&amp;Bei</translation>
    </message>
    <message>
        <source>Fit this property to your measurements.</source>
        <translation>Diese Eigenschaft an Ihre Messwerte anpassen.</translation>
    </message>
    <message>
        <source>Select a property for its source and range. Nine in ten true values lie within an estimate&apos;s interval.</source>
        <translation>Wählen Sie eine Eigenschaft, um Quelle und Bereich zu sehen. Neun von zehn wahren Werten liegen im Intervall einer Schätzung.</translation>
    </message>
    <message>
        <source>Extrapolated: it holds from %1 to %2.</source>
        <translation>Extrapoliert: gültig von %1 bis %2.</translation>
    </message>
    <message>
        <source>It holds from %1 to %2.</source>
        <translation>Gültig von %1 bis %2.</translation>
    </message>
    <message>
        <source>Source: %1.</source>
        <translation>Quelle: %1.</translation>
    </message>
    <message>
        <source>Recent components</source>
        <translation>Zuletzt angesehen</translation>
    </message>
    <message>
        <source>Recent jobs</source>
        <translation>Letzte Projekte</translation>
    </message>
    <message>
        <source>Type a name at the left, for its properties at any temperature.</source>
        <translation>Geben Sie links einen Namen ein, um die Stoffdaten bei jeder Temperatur zu sehen.</translation>
    </message>
    <message>
        <source>Add It as a New Component…</source>
        <translation>Als neue Komponente anlegen…</translation>
    </message>
    <message>
        <source>Search: name, formula, CAS, SMILES, Tb=50..80</source>
        <translation>Suche: Name, Formel, CAS, SMILES, Tb=50..80</translation>
    </message>
    <message>
        <source>An InChI or InChIKey finds its structure, and sub:c1ccccc1 all that contain one.</source>
        <translation>Ein InChI oder InChIKey findet seine Struktur, sub:c1ccccc1 alle, die eine enthalten.</translation>
    </message>
    <message>
        <source>A right click chooses the columns. Data shows how many of the ten main curves are not estimates.</source>
        <translation>Ein Rechtsklick wählt die Spalten. „Daten“ zeigt, wie viele der zehn Hauptkurven keine Schätzungen sind.</translation>
    </message>
    <message>
        <source>%1 of the ten main curves are published, fitted or entered.</source>
        <translation>%1 der zehn Hauptkurven sind veröffentlicht, angepasst oder eingegeben.</translation>
    </message>
    <message>
        <source>No component matches. These are spelt nearly so:</source>
        <translation>Keine Komponente passt. Diese schreiben sich ähnlich:</translation>
    </message>
    <message>
        <source>User bank: %1   |   Job: %2   |   Pool: %3</source>
        <translation>Benutzerbank: %1   |   Projekt: %2   |   Pool: %3</translation>
    </message>
    <message>
        <source>Deleted %1. Undo brings it back.</source>
        <translation>%1 gelöscht. „Rückgängig“ holt es zurück.</translation>
    </message>
    <message>
        <source>Da&amp;ta Sheet…</source>
        <translation>Da&amp;tenblatt…</translation>
    </message>
    <message>
        <source>&amp;Columns of the List…</source>
        <translation>S&amp;palten der Liste…</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Werkzeuge</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Estimate a component from its name or structure.</source>
        <translation>Eine Komponente aus Name oder Struktur schätzen.</translation>
    </message>
    <message>
        <source>Bring in a table, a workbook or a simulator&apos;s file.</source>
        <translation>Eine Tabelle, Arbeitsmappe oder Simulatordatei einlesen.</translation>
    </message>
    <message>
        <source>Write the selected components for another program.</source>
        <translation>Die gewählten Komponenten für ein anderes Programm schreiben.</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Anpassen</translation>
    </message>
    <message>
        <source>Fit a property to measurements, pasted or in a file.</source>
        <translation>Eine Eigenschaft an eingefügte oder geladene Messwerte anpassen.</translation>
    </message>
    <message>
        <source>Fit Pair</source>
        <translation>Paar anpassen</translation>
    </message>
    <message>
        <source>Fit binary parameters to phase equilibria.</source>
        <translation>Binäre Parameter an Phasengleichgewichte anpassen.</translation>
    </message>
    <message>
        <source>Plot a property of the selected components.</source>
        <translation>Eine Eigenschaft der gewählten Komponenten zeichnen.</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>Set two components side by side.</source>
        <translation>Zwei Komponenten nebeneinanderstellen.</translation>
    </message>
    <message>
        <source>Data Sheet</source>
        <translation>Datenblatt</translation>
    </message>
    <message>
        <source>All about this component, to print or save.</source>
        <translation>Alles über diese Komponente, zum Drucken oder Speichern.</translation>
    </message>
    <message>
        <source>Cut a crude into pseudocomponents.</source>
        <translation>Ein Rohöl in Pseudokomponenten schneiden.</translation>
    </message>
    <message>
        <source>Mixture</source>
        <translation>Gemisch</translation>
    </message>
    <message>
        <source>Flash a mixture, and draw its diagrams.</source>
        <translation>Ein Gemisch flashen und seine Diagramme zeichnen.</translation>
    </message>
    <message>
        <source>Turn to the folder of another project.</source>
        <translation>Zum Ordner eines anderen Projekts wechseln.</translation>
    </message>
    <message>
        <source>See the main tasks, with pictures.</source>
        <translation>Die wichtigsten Aufgaben mit Bildern ansehen.</translation>
    </message>
    <message>
        <source>Own units…</source>
        <translation>Eigene Einheiten…</translation>
    </message>
    <message>
        <source>95 % band of the fit</source>
        <translation>95-%-Band der Anpassung</translation>
    </message>
    <message>
        <source>Some of the values are estimates. The Overview and the Data Sheet have their intervals.</source>
        <translation>Einige Werte sind Schätzungen. Übersicht und Datenblatt nennen ihre Intervalle.</translation>
    </message>
    <message>
        <source>The curve now in use differs from this fit by up to %1, over the range of the data.</source>
        <translation>Die jetzt verwendete Kurve weicht im Bereich der Daten um bis zu %1 von dieser Anpassung ab.</translation>
    </message>
    <message>
        <source>This pool is damaged (%1) and was left untouched. Have its administrator restore a backup.</source>
        <translation>Dieser Pool ist beschädigt (%1) und wurde nicht verändert. Lassen Sie die Administration eine Sicherung wiederherstellen.</translation>
    </message>
    <message>
        <source>The copy of the pool differs from its original, and was dropped. Nothing was changed; check the disk, and try again.</source>
        <translation>Die Kopie des Pools weicht vom Original ab und wurde verworfen. Nichts wurde geändert; prüfen Sie den Datenträger und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>This pool holds &quot;%1&quot; from a later release, which a copy would lose. Nothing was changed; use that release.</source>
        <translation>Dieser Pool enthält „%1“ aus einer späteren Version, was beim Kopieren verloren ginge. Nichts wurde geändert; verwenden Sie jene Version.</translation>
    </message>
    <message>
        <source>There is a pool here already, and pools are not merged. Nothing was changed; name an empty database or folder.</source>
        <translation>Hier gibt es schon einen Pool, und Pools werden nicht zusammengeführt. Nichts wurde geändert; nennen Sie eine leere Datenbank oder einen leeren Ordner.</translation>
    </message>
    <message>
        <source>The pool has another template of this number. Nothing was changed; move this file away.</source>
        <translation>Der Pool hat eine andere Vorlage mit dieser Nummer. Nichts wurde geändert; verschieben Sie diese Datei.</translation>
    </message>
    <message>
        <source>This folder holds no pool. Check its path.</source>
        <translation>Dieser Ordner enthält keinen Pool. Prüfen Sie den Pfad.</translation>
    </message>
    <message>
        <source>This pool has moved to %1. What is left here cannot be changed, and may be out of date. Name the new place in the File menu, or with --pool or --pool-dir.</source>
        <translation>Dieser Pool ist nach %1 umgezogen. Was hier geblieben ist, lässt sich nicht ändern und kann veraltet sein. Nennen Sie den neuen Ort im Menü Datei oder mit --pool oder --pool-dir.</translation>
    </message>
    <message>
        <source>There is no pool. Name its folder under File &gt; Folders, or with --pool-dir; or its server under File &gt; Pool Server, or with --pool.</source>
        <translation>Es gibt keinen Pool. Nennen Sie seinen Ordner unter Datei &gt; Ordner oder mit --pool-dir, oder seinen Server unter Datei &gt; Pool-Server oder mit --pool.</translation>
    </message>
    <message>
        <source>A pool on a server needs PostgreSQL&apos;s client library, version 14 or later (%1). Install the package libpq5.</source>
        <translation>Ein Pool auf einem Server braucht die Client-Bibliothek von PostgreSQL, Version 14 oder neuer (%1). Installieren Sie das Paket libpq5.</translation>
    </message>
    <message>
        <source>The address of the pool&apos;s server cannot be read. Write it as postgresql://USER@HOST:PORT/DATABASE?sslmode=verify-full, where each part may be left out. Within a part, write %40 for @ and %2F for /. A password belongs in ~/.pgpass.</source>
        <translation>Die Adresse des Pool-Servers ist nicht lesbar. Schreiben Sie sie als postgresql://BENUTZER@HOST:PORT/DATENBANK?sslmode=verify-full; jeder Teil darf fehlen. Schreiben Sie innerhalb eines Teils %40 für @ und %2F für /. Ein Passwort gehört in ~/.pgpass.</translation>
    </message>
    <message>
        <source>This database has a schema &quot;thermobank&quot; that holds no pool. Rename that schema, or choose another database.</source>
        <translation>Diese Datenbank hat ein Schema „thermobank“, das keinen Pool enthält. Benennen Sie das Schema um oder wählen Sie eine andere Datenbank.</translation>
    </message>
    <message>
        <source>This database has the encoding %1, which cannot hold every name. Make one with &quot;createdb --encoding=UTF8 --template=template0&quot;.</source>
        <translation>Diese Datenbank hat die Kodierung %1, die nicht jeden Namen fassen kann. Legen Sie eine mit „createdb --encoding=UTF8 --template=template0“ an.</translation>
    </message>
    <message>
        <source>Your role may not create tables in this database. Log in as its owner.</source>
        <translation>Ihre Rolle darf in dieser Datenbank keine Tabellen anlegen. Melden Sie sich als deren Eigentümer an.</translation>
    </message>
    <message>
        <source>Only the pool&apos;s owner may do this. Log in as %1.</source>
        <translation>Das darf nur der Eigentümer des Pools. Melden Sie sich als %1 an.</translation>
    </message>
    <message>
        <source>The server has no role &quot;%1&quot;. Mind the capitals, or have the administrator make it with &quot;createuser&quot;.</source>
        <translation>Der Server hat keine Rolle „%1“. Achten Sie auf Großbuchstaben, oder lassen Sie die Administration sie mit „createuser“ anlegen.</translation>
    </message>
    <message>
        <source>The role %1 has the rights of the pool&apos;s owner, and keeps them. Name another role.</source>
        <translation>Die Rolle %1 hat die Rechte des Pool-Eigentümers und behält sie. Nennen Sie eine andere Rolle.</translation>
    </message>
    <message>
        <source>The role %1 still has the access &quot;%2&quot;, as a member of another role. Take it out of that one.</source>
        <translation>Die Rolle %1 hat als Mitglied einer anderen Rolle weiter den Zugriff „%2“. Nehmen Sie sie aus jener heraus.</translation>
    </message>
    <message>
        <source>The role %1 may not connect to this database. Have the administrator grant it CONNECT.</source>
        <translation>Die Rolle %1 darf sich nicht mit dieser Datenbank verbinden. Lassen Sie die Administration ihr CONNECT erteilen.</translation>
    </message>
    <message>
        <source>Connected to PostgreSQL %1 as %2. Components in the pool: %3.</source>
        <translation>Mit PostgreSQL %1 als %2 verbunden. Komponenten im Pool: %3.</translation>
    </message>
    <message>
        <source>It has been moved to another place.</source>
        <translation>Er ist an einen anderen Ort umgezogen.</translation>
    </message>
    <message>
        <source>You may change it.</source>
        <translation>Sie dürfen ihn ändern.</translation>
    </message>
    <message>
        <source>You may only read it.</source>
        <translation>Sie dürfen ihn nur lesen.</translation>
    </message>
    <message>
        <source>The connection is encrypted.</source>
        <translation>Die Verbindung ist verschlüsselt.</translation>
    </message>
    <message>
        <source>The connection is not encrypted.</source>
        <translation>Die Verbindung ist nicht verschlüsselt.</translation>
    </message>
    <message>
        <source>The pool&apos;s server cannot be reached (%1). Check the address and the network.</source>
        <translation>Der Pool-Server ist nicht erreichbar (%1). Prüfen Sie die Adresse und das Netzwerk.</translation>
    </message>
    <message>
        <source>The pool&apos;s server refuses the login (%1). Check the user, and give its password in ~/.pgpass or under File &gt; Pool Server.</source>
        <translation>Der Pool-Server lehnt die Anmeldung ab (%1). Prüfen Sie den Benutzer, und geben Sie sein Passwort in ~/.pgpass oder unter Datei &gt; Pool-Server an.</translation>
    </message>
    <message>
        <source>The server does not let your role do this (%1). Nothing was changed; ask the pool&apos;s owner, who gives access with &quot;pool-grant&quot;.</source>
        <translation>Der Server erlaubt das Ihrer Rolle nicht (%1). Nichts wurde geändert; fragen Sie den Eigentümer des Pools, der den Zugriff mit „pool-grant“ erteilt.</translation>
    </message>
    <message>
        <source>This database holds no pool. Check its name, or have its owner run &quot;pool-create&quot;.</source>
        <translation>Diese Datenbank enthält keinen Pool. Prüfen Sie ihren Namen, oder lassen Sie ihren Eigentümer „pool-create“ ausführen.</translation>
    </message>
    <message>
        <source>The pool&apos;s server refuses (%1). Nothing was changed; if this stays so, tell its administrator.</source>
        <translation>Der Pool-Server lehnt ab (%1). Nichts wurde geändert; wenn es so bleibt, wenden Sie sich an die Administration.</translation>
    </message>
    <message>
        <source>no answer for %1 s</source>
        <translation>%1 s ohne Antwort</translation>
    </message>
    <message>
        <source>it asks for a password</source>
        <translation>er verlangt ein Passwort</translation>
    </message>
    <message>
        <source>the connection broke</source>
        <translation>die Verbindung ist abgebrochen</translation>
    </message>
    <message>
        <source>The pool bank is read-only for the role %1. Ask the pool&apos;s owner for the right to write, or work on a copy.</source>
        <translation>Der Pool ist für die Rolle %1 schreibgeschützt. Bitten Sie den Eigentümer des Pools um das Schreibrecht, oder arbeiten Sie mit einer Kopie.</translation>
    </message>
    <message>
        <source>Until it is back, the pool is shown as it was and cannot be changed.</source>
        <translation>Bis er zurück ist, wird der letzte Stand des Pools gezeigt und lässt sich nicht ändern.</translation>
    </message>
    <message>
        <source>Meanwhile the pool&apos;s components are missing.</source>
        <translation>So lange fehlen die Komponenten des Pools.</translation>
    </message>
    <message>
        <source>The connection to the pool&apos;s server broke, and the change was not stored. Repeat it when the server is back.</source>
        <translation>Die Verbindung zum Pool-Server ist abgebrochen, und die Änderung wurde nicht gespeichert. Wiederholen Sie sie, wenn der Server zurück ist.</translation>
    </message>
    <message>
        <source>Your interrupted change of %1 was stored.</source>
        <translation>Ihre unterbrochene Änderung von %1 wurde gespeichert.</translation>
    </message>
    <message>
        <source>Your interrupted change of %1 was not stored. Repeat it.</source>
        <translation>Ihre unterbrochene Änderung von %1 wurde nicht gespeichert. Wiederholen Sie sie.</translation>
    </message>
    <message>
        <source>A pool on a server is backed up with pg_dump, and restored with pg_restore. Ask its administrator; the manual shows how.</source>
        <translation>Ein Pool auf einem Server wird mit pg_dump gesichert und mit pg_restore wiederhergestellt. Fragen Sie die Administration; das Handbuch zeigt, wie es geht.</translation>
    </message>
    <message>
        <source>The pool is on a server: %1</source>
        <translation>Der Pool liegt auf einem Server: %1</translation>
    </message>
    <message>
        <source>This is the address of a server. Enter it under File &gt; Pool Server.</source>
        <translation>Das ist die Adresse eines Servers. Geben Sie sie unter Datei &gt; Pool-Server ein.</translation>
    </message>
    <message>
        <source>Pool Server</source>
        <translation>Pool-Server</translation>
    </message>
    <message>
        <source>Encryption</source>
        <translation>Verschlüsselung</translation>
    </message>
    <message>
        <source>As the service or PGSSLMODE says, else if offered</source>
        <translation>Nach Dienst oder PGSSLMODE, sonst wenn angeboten</translation>
    </message>
    <message>
        <source>Required, and the server&apos;s name is checked</source>
        <translation>Verlangt, und der Name des Servers wird geprüft</translation>
    </message>
    <message>
        <source>Required, and the certificate&apos;s issuer is checked</source>
        <translation>Verlangt, und der Aussteller des Zertifikats wird geprüft</translation>
    </message>
    <message>
        <source>Required</source>
        <translation>Verlangt</translation>
    </message>
    <message>
        <source>If the server offers it</source>
        <translation>Wenn der Server sie anbietet</translation>
    </message>
    <message>
        <source>Only if the server insists</source>
        <translation>Nur wenn der Server darauf besteht</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Nie</translation>
    </message>
    <message>
        <source>&amp;Host</source>
        <translation>&amp;Host</translation>
    </message>
    <message>
        <source>Host</source>
        <translation>Host</translation>
    </message>
    <message>
        <source>Its name, or paste a postgresql:// address</source>
        <translation>Sein Name, oder fügen Sie eine postgresql://-Adresse ein</translation>
    </message>
    <message>
        <source>P&amp;ort</source>
        <translation>P&amp;ort</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>&amp;Database</source>
        <translation>&amp;Datenbank</translation>
    </message>
    <message>
        <source>Database</source>
        <translation>Datenbank</translation>
    </message>
    <message>
        <source>Use&amp;r</source>
        <translation>&amp;Benutzer</translation>
    </message>
    <message>
        <source>&amp;Password</source>
        <translation>&amp;Passwort</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Passwort</translation>
    </message>
    <message>
        <source>From ~/.pgpass</source>
        <translation>Aus ~/.pgpass</translation>
    </message>
    <message>
        <source>&amp;Encryption</source>
        <translation>&amp;Verschlüsselung</translation>
    </message>
    <message>
        <source>&amp;Service</source>
        <translation>Dien&amp;st</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Dienst</translation>
    </message>
    <message>
        <source>An entry of ~/.pg_service.conf, if you have one</source>
        <translation>Ein Eintrag aus ~/.pg_service.conf, falls vorhanden</translation>
    </message>
    <message>
        <source>&amp;Use This Pool</source>
        <translation>Diesen Pool ver&amp;wenden</translation>
    </message>
    <message>
        <source>Use &amp;No Server</source>
        <translation>&amp;Kein Server</translation>
    </message>
    <message>
        <source>A company keeps its pool on PostgreSQL, and its administrator tells you what to enter. A password typed here lasts until Thermobank is closed, and is never stored.</source>
        <translation>Ein Unternehmen hält seinen Pool auf PostgreSQL; die Administration sagt Ihnen, was hier einzutragen ist. Ein hier eingegebenes Passwort gilt, bis Thermobank beendet wird, und wird nie gespeichert.</translation>
    </message>
    <message>
        <source>&amp;Test</source>
        <translation>&amp;Testen</translation>
    </message>
    <message>
        <source>Give as the host its name alone, or a whole address: postgresql://USER@HOST/DATABASE.</source>
        <translation>Geben Sie als Host nur seinen Namen an, oder eine ganze Adresse: postgresql://BENUTZER@HOST/DATENBANK.</translation>
    </message>
    <message>
        <source>The port is a number, usually 5432.</source>
        <translation>Der Port ist eine Zahl, meist 5432.</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Verbindung wird aufgebaut…</translation>
    </message>
    <message>
        <source>Pool &amp;Server…</source>
        <translation>Pool-Ser&amp;ver…</translation>
    </message>
    <message>
        <source>A pool on PostgreSQL instead.</source>
        <translation>Stattdessen ein Pool auf PostgreSQL.</translation>
    </message>
    <message>
        <source>Give either --pool or --pool-dir.</source>
        <translation>Geben Sie entweder --pool oder --pool-dir an.</translation>
    </message>
    <message>
        <source>Pool Server…</source>
        <translation>Pool-Server…</translation>
    </message>
    <message>
        <source>The move is unfinished, and the pool is closed. Repeat the command, or give the move up with &quot;pool-reopen&quot;. The cause: %1</source>
        <translation>Der Umzug ist unvollendet, und der Pool ist geschlossen. Wiederholen Sie den Befehl, oder geben Sie den Umzug mit „pool-reopen“ auf. Die Ursache: %1</translation>
    </message>
    <message>
        <source>This pool is being moved to %1, and cannot be changed here. If the move was interrupted, its owner repeats &quot;pool-move&quot;, or gives it up with &quot;pool-reopen&quot;.</source>
        <translation>Dieser Pool zieht gerade nach %1 um und lässt sich hier nicht ändern. Wurde der Umzug unterbrochen, wiederholt sein Eigentümer „pool-move“ oder gibt ihn mit „pool-reopen“ auf.</translation>
    </message>
    <message>
        <source>Move of the pool</source>
        <translation>Umzug des Pools</translation>
    </message>
    <message>
        <source>The oil itself splits into two liquids here, which is most likely false: the constants of its heaviest cuts are far extrapolated. Calculate with one liquid only.</source>
        <translation>Das Öl selbst zerfällt hier in zwei Flüssigkeiten, was sehr wahrscheinlich falsch ist: Die Konstanten seiner schwersten Schnitte sind weit extrapoliert. Rechnen Sie mit nur einer Flüssigkeit.</translation>
    </message>
</context>
</TS>
