<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE">
<context>
    <name>Lackmus</name>
    <message>
        <source>Interrupted.</source>
        <translation>Unterbrochen.</translation>
    </message>
    <message>
        <source>It was left alone.</source>
        <translation>Sie wurde nicht abgebrochen.</translation>
    </message>
    <message>
        <source>To abort that calibration, give --abort-running.</source>
        <translation>Mit --abort-running brechen Sie diese Kalibrierung ab.</translation>
    </message>
    <message>
        <source>Abort that calibration? [y/N]</source>
        <translation>Diese Kalibrierung abbrechen? [j/N]</translation>
    </message>
    <message>
        <source>A reference in %1 cannot be recognised.</source>
        <translation>Eine Referenz in %1 lässt sich nicht erkennen.</translation>
    </message>
    <message>
        <source>Give --buffer once for each point.</source>
        <translation>Geben Sie --buffer für jeden Punkt einmal an.</translation>
    </message>
    <message>
        <source>Then press Enter.</source>
        <translation>Drücken Sie dann die Eingabetaste.</translation>
    </message>
    <message>
        <source>Waiting for the sensor…</source>
        <translation>Warten auf den Sensor…</translation>
    </message>
    <message>
        <source>%1 at %2, steady: %3 %</source>
        <translation>%1 bei %2, stabil: %3 %</translation>
    </message>
    <message>
        <source>Type the buffer&apos;s exact value, or press Enter to measure again:</source>
        <translation>Geben Sie den genauen Pufferwert ein, oder drücken Sie die Eingabetaste für eine neue Messung:</translation>
    </message>
    <message>
        <source>Captured: %1</source>
        <translation>Übernommen: %1</translation>
    </message>
    <message>
        <source>Old</source>
        <translation>Alt</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>Bewertung</translation>
    </message>
    <message>
        <source>Zero point</source>
        <translation>Nullpunkt</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>Steilheit</translation>
    </message>
    <message>
        <source>kept</source>
        <translation>bleibt</translation>
    </message>
    <message>
        <source>Response time (t90)</source>
        <translation>Ansprechzeit (t90)</translation>
    </message>
    <message>
        <source>Store this calibration? [y/N]</source>
        <translation>Diese Kalibrierung speichern? [j/N]</translation>
    </message>
    <message>
        <source>The input has ended.</source>
        <translation>Die Eingabe wurde beendet.</translation>
    </message>
    <message>
        <source>It must lie between %1 and %2.</source>
        <translation>Der Wert muss zwischen %1 und %2 liegen.</translation>
    </message>
    <message>
        <source>The CSV dialect. The default follows the language.</source>
        <translation>Der CSV-Dialekt. Die Vorgabe richtet sich nach der Sprache.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Buffers</source>
        <translation>Puffer</translation>
    </message>
    <message>
        <source>List the buffer sets.</source>
        <translation>Puffersätze auflisten.</translation>
    </message>
    <message>
        <source>“%1” is not one of: %2.</source>
        <translation>„%1“ ist nicht zulässig. Möglich sind: %2.</translation>
    </message>
    <message>
        <source>Give --method zero or --method two-point.</source>
        <translation>Geben Sie --method zero oder --method two-point an.</translation>
    </message>
    <message>
        <source>Give --buffer once for each point, or not at all.</source>
        <translation>Geben Sie --buffer für jeden Punkt einmal an, oder gar nicht.</translation>
    </message>
    <message>
        <source>The logbook is saved as %1.</source>
        <translation>Das Logbuch ist als %1 gespeichert.</translation>
    </message>
    <message>
        <source>The exact reference, once per point. Without it buffers are recognised.</source>
        <translation>Der genaue Referenzwert, einmal je Punkt. Ohne ihn werden die Puffer erkannt.</translation>
    </message>
    <message>
        <source>The set to recognise buffers from. “buffers” lists them.</source>
        <translation>Der Satz, aus dem Puffer erkannt werden. „buffers“ listet die Sätze auf.</translation>
    </message>
    <message>
        <source>The buffers&apos; temperature, in place of the sensor&apos;s own.</source>
        <translation>Die Temperatur der Puffer, anstelle der vom Sensor gemessenen.</translation>
    </message>
    <message>
        <source>How long the signal must be steady. Default: 10.</source>
        <translation>So lange muss das Signal stabil sein. Vorgabe: 10.</translation>
    </message>
    <message>
        <source>How long to wait for a sensor that stops answering. Default: 20.</source>
        <translation>So lange wird auf einen Sensor gewartet, der nicht mehr antwortet. Vorgabe: 20.</translation>
    </message>
    <message>
        <source>Abort a calibration that the sensor is found in, without asking.</source>
        <translation>Eine bereits laufende Kalibrierung ohne Rückfrage abbrechen.</translation>
    </message>
    <message>
        <source>After storing, save the logbook in this file.</source>
        <translation>Nach dem Speichern das Logbuch in diese Datei schreiben.</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Leitung</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>List the device types and their default settings.</source>
        <translation>Gerätetypen und ihre Vorgaben auflisten.</translation>
    </message>
    <message>
        <source>The logbook holds no calibration.</source>
        <translation>Das Logbuch enthält keine Kalibrierung.</translation>
    </message>
    <message>
        <source>Show the sensor&apos;s calibration logbook, newest first.</source>
        <translation>Das Kalibrierlogbuch des Sensors zeigen, neueste Einträge zuerst.</translation>
    </message>
    <message>
        <source>Also save the logbook in this file.</source>
        <translation>Das Logbuch auch in diese Datei schreiben.</translation>
    </message>
    <message>
        <source>No serial port found. Plug in the USB-RS485 adapter.</source>
        <translation>Keine serielle Schnittstelle gefunden. Stecken Sie den USB-RS485-Adapter ein.</translation>
    </message>
    <message>
        <source>List the serial ports.</source>
        <translation>Serielle Schnittstellen auflisten.</translation>
    </message>
    <message>
        <source>Read the process values, or the named parameters.</source>
        <translation>Die Prozesswerte oder die genannten Parameter lesen.</translation>
    </message>
    <message>
        <source>Name a device type.</source>
        <translation>Nennen Sie einen Gerätetyp.</translation>
    </message>
    <message>
        <source>“lackmus-cli devices” lists them.</source>
        <translation>„lackmus-cli devices“ listet sie auf.</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Simulating %1 at address %2, %3.</source>
        <translation>Simuliere %1 an Adresse %2, %3.</translation>
    </message>
    <message>
        <source>Make this link to the simulated serial port.</source>
        <translation>Diesen Link auf die simulierte Schnittstelle anlegen.</translation>
    </message>
    <message>
        <source>Serve Modbus TCP on this port of 127.0.0.1.</source>
        <translation>Modbus TCP an diesem Port von 127.0.0.1 anbieten.</translation>
    </message>
    <message>
        <source>The baud rate.</source>
        <translation>Die Baudrate.</translation>
    </message>
    <message>
        <source>Data bits, parity and stop bits.</source>
        <translation>Datenbits, Parität und Stoppbits.</translation>
    </message>
    <message>
        <source>The digiLine&apos;s variant. Default: 7, pH and temperature with analog output.</source>
        <translation>Die Ausführung des digiLine. Vorgabe: 7, pH und Temperatur mit Analogausgang.</translation>
    </message>
    <message>
        <source>The digiLine&apos;s float format. Default: 0.</source>
        <translation>Das Gleitkommaformat des digiLine. Vorgabe: 0.</translation>
    </message>
    <message>
        <source>A fault that affects every request: %1.</source>
        <translation>Eine Störung, die jede Anfrage betrifft: %1.</translation>
    </message>
    <message>
        <source>Take commands from standard input: %1.</source>
        <translation>Befehle von der Standardeingabe annehmen: %1.</translation>
    </message>
    <message>
        <source>The device answers again.</source>
        <translation>Das Gerät antwortet wieder.</translation>
    </message>
    <message>
        <source>Read again and again, through failures, until Ctrl-C.</source>
        <translation>Fortlaufend lesen, auch über Störungen hinweg, bis Strg+C.</translation>
    </message>
    <message>
        <source>Stop after this many rounds.</source>
        <translation>Nach so vielen Durchläufen aufhören.</translation>
    </message>
    <message>
        <source>From one round to the next. Default: 1000; 0 is as fast as allowed.</source>
        <translation>Abstand der Durchläufe. Vorgabe: 1000; 0 heißt so schnell wie erlaubt.</translation>
    </message>
    <message>
        <source>Also record the values in this file.</source>
        <translation>Die Werte auch in dieser Datei aufzeichnen.</translation>
    </message>
    <message>
        <source>Print JSON, which does not depend on the language.</source>
        <translation>JSON ausgeben, das nicht von der Sprache abhängt.</translation>
    </message>
    <message>
        <source>The language. The default is the system&apos;s.</source>
        <translation>Die Sprache. Vorgabe ist die des Systems.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Diese Hilfe zeigen.</translation>
    </message>
    <message>
        <source>Usage: lackmus-cli %1 [OPTIONS]</source>
        <translation>Aufruf: lackmus-cli %1 [OPTIONEN]</translation>
    </message>
    <message>
        <source>COMMAND</source>
        <translation>BEFEHL</translation>
    </message>
    <message>
        <source>Commands:</source>
        <translation>Befehle:</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>Optionen:</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Die Version zeigen.</translation>
    </message>
    <message>
        <source>Example:</source>
        <translation>Beispiel:</translation>
    </message>
    <message>
        <source>Connection (what you leave out comes from the device&apos;s profile):</source>
        <translation>Verbindung (was fehlt, kommt aus dem Geräteprofil):</translation>
    </message>
    <message>
        <source>See “%1”.</source>
        <translation>Siehe „%1“.</translation>
    </message>
    <message>
        <source>Unexpected argument “%1”.</source>
        <translation>Unerwartetes Argument „%1“.</translation>
    </message>
    <message>
        <source>There is no command “%1”.</source>
        <translation>Den Befehl „%1“ gibt es nicht.</translation>
    </message>
    <message>
        <source>Name a command.</source>
        <translation>Nennen Sie einen Befehl.</translation>
    </message>
    <message>
        <source>“lackmus-cli ports” lists the serial ports.</source>
        <translation>„lackmus-cli ports“ listet die seriellen Schnittstellen auf.</translation>
    </message>
    <message>
        <source>The serial port.</source>
        <translation>Die serielle Schnittstelle.</translation>
    </message>
    <message>
        <source>The protocol on the line.</source>
        <translation>Das Protokoll auf der Leitung.</translation>
    </message>
    <message>
        <source>Use a simulated sensor.</source>
        <translation>Einen simulierten Sensor verwenden.</translation>
    </message>
    <message>
        <source>The device&apos;s address.</source>
        <translation>Die Adresse des Geräts.</translation>
    </message>
    <message>
        <source>The device type. Without it the device is recognised.</source>
        <translation>Der Gerätetyp. Ohne Angabe wird das Gerät erkannt.</translation>
    </message>
    <message>
        <source>How long the device may take to answer.</source>
        <translation>So lange darf das Gerät für eine Antwort brauchen.</translation>
    </message>
    <message>
        <source>This device is simulated.</source>
        <translation>Dieses Gerät ist simuliert.</translation>
    </message>
    <message>
        <source>Every parameter that the device has.</source>
        <translation>Alle Parameter, die das Gerät hat.</translation>
    </message>
    <message>
        <source>Give either keys or --all.</source>
        <translation>Geben Sie entweder Schlüssel oder --all an.</translation>
    </message>
    <message>
        <source>This variant of the device does not have “%1”.</source>
        <translation>Diese Ausführung des Geräts hat „%1“ nicht.</translation>
    </message>
    <message>
        <source>There is no parameter “%1”.</source>
        <translation>Den Parameter „%1“ gibt es nicht.</translation>
    </message>
    <message>
        <source>“read --all” lists the keys.</source>
        <translation>„read --all“ listet die Schlüssel auf.</translation>
    </message>
    <message>
        <source>The device does not identify itself as a %1</source>
        <translation>Das Gerät meldet sich nicht als %1</translation>
    </message>
    <message>
        <source>bad: %1</source>
        <translation>ungültig: %1</translation>
    </message>
    <message>
        <source>uncertain: %1</source>
        <translation>unsicher: %1</translation>
    </message>
    <message>
        <source>raw %1</source>
        <translation>roh %1</translation>
    </message>
    <message>
        <source>Follow the wizard</source>
        <translation>Dem Assistenten folgen</translation>
    </message>
    <message>
        <source>Demo bench</source>
        <translation>Demo-Prüfplatz</translation>
    </message>
    <message>
        <source>Open “Calibrate” and follow the steps. The bench moves the electrode for you.</source>
        <translation>Öffnen Sie „Kalibrieren“ und folgen Sie den Schritten. Die Elektrode wird für Sie umgesetzt.</translation>
    </message>
    <message>
        <source>The electrode is in</source>
        <translation>Die Elektrode steht in</translation>
    </message>
    <message>
        <source>Process</source>
        <translation>Prozess</translation>
    </message>
    <message>
        <source>Rinse</source>
        <translation>Spülen</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatur</translation>
    </message>
    <message>
        <source>Buffers at</source>
        <translation>Puffer bei</translation>
    </message>
    <message>
        <source>Its true state</source>
        <translation>Tatsächlicher Zustand</translation>
    </message>
    <message>
        <source>Age it</source>
        <translation>Altern</translation>
    </message>
    <message>
        <source>Renew it</source>
        <translation>Erneuern</translation>
    </message>
    <message>
        <source>Never settles</source>
        <translation>Wird nie stabil</translation>
    </message>
    <message>
        <source>Broken</source>
        <translation>Defekt</translation>
    </message>
    <message>
        <source>Line faults</source>
        <translation>Leitungsstörungen</translation>
    </message>
    <message>
        <source>Always</source>
        <translation>Immer</translation>
    </message>
    <message>
        <source>Once</source>
        <translation>Einmal</translation>
    </message>
    <message>
        <source>Adapter pulled</source>
        <translation>Adapter abgezogen</translation>
    </message>
    <message>
        <source>Sensor without power</source>
        <translation>Sensor ohne Spannung</translation>
    </message>
    <message>
        <source>Rinse water</source>
        <translation>Spülwasser</translation>
    </message>
    <message>
        <source>Buffer</source>
        <translation>Puffer</translation>
    </message>
    <message>
        <source>That is a folder, not a file.</source>
        <translation>Das ist ein Ordner, keine Datei.</translation>
    </message>
    <message>
        <source>The folder does not exist.</source>
        <translation>Den Ordner gibt es nicht.</translation>
    </message>
    <message>
        <source>You may not write to this folder.</source>
        <translation>Sie dürfen in diesen Ordner nicht schreiben.</translation>
    </message>
    <message>
        <source>The file is write-protected.</source>
        <translation>Die Datei ist schreibgeschützt.</translation>
    </message>
    <message>
        <source>Close the file if it is open in another program.</source>
        <translation>Schließen Sie die Datei, falls sie in einem anderen Programm geöffnet ist.</translation>
    </message>
    <message>
        <source>Cannot write %1.</source>
        <translation>%1 lässt sich nicht schreiben.</translation>
    </message>
    <message>
        <source>Cannot read %1.</source>
        <translation>%1 lässt sich nicht lesen.</translation>
    </message>
    <message>
        <source>That is not an ordinary file.</source>
        <translation>Das ist keine gewöhnliche Datei.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>„%1“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>Write it like 7.00 or 7,00.</source>
        <translation>Schreiben Sie zum Beispiel 7,00 oder 7.00.</translation>
    </message>
    <message>
        <source>“%1” is not a whole number from %2 to %3.</source>
        <translation>„%1“ ist keine ganze Zahl von %2 bis %3.</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 Tage</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, Zeile %2: %3</translation>
    </message>
    <message>
        <source>This is not valid YAML (%1).</source>
        <translation>Das ist kein gültiges YAML (%1).</translation>
    </message>
    <message>
        <source>Unknown key “%1”.</source>
        <translation>Unbekannter Schlüssel „%1“.</translation>
    </message>
    <message>
        <source>This file needs a newer version of Lackmus.</source>
        <translation>Diese Datei braucht eine neuere Version von Lackmus.</translation>
    </message>
    <message>
        <source>The key “%1” is missing.</source>
        <translation>Der Schlüssel „%1“ fehlt.</translation>
    </message>
    <message>
        <source>A list is expected here.</source>
        <translation>Hier wird eine Liste erwartet.</translation>
    </message>
    <message>
        <source>Keys with values are expected here.</source>
        <translation>Hier werden Schlüssel mit Werten erwartet.</translation>
    </message>
    <message>
        <source>The key “%1” is used twice.</source>
        <translation>Der Schlüssel „%1“ kommt zweimal vor.</translation>
    </message>
    <message>
        <source>“%1” has no value. Inside braces, write numbers with a decimal point and put texts with a comma in quotes.</source>
        <translation>„%1“ hat keinen Wert. Schreiben Sie in geschweiften Klammern Zahlen mit Dezimalpunkt, und setzen Sie Texte mit Komma in Anführungszeichen.</translation>
    </message>
    <message>
        <source>A single value is expected here.</source>
        <translation>Hier wird ein einzelner Wert erwartet.</translation>
    </message>
    <message>
        <source>Give one text, or [English, German]. Put texts with a comma in quotes.</source>
        <translation>Geben Sie einen Text oder [Englisch, Deutsch] an. Setzen Sie Texte mit Komma in Anführungszeichen.</translation>
    </message>
    <message>
        <source>Zero point %1, slope %2</source>
        <translation>Nullpunkt %1, Steilheit %2</translation>
    </message>
    <message>
        <source>The last calibration has no date.</source>
        <translation>Die letzte Kalibrierung hat kein Datum.</translation>
    </message>
    <message>
        <source>The last calibration is dated in the future: %1.</source>
        <translation>Das Datum der letzten Kalibrierung liegt in der Zukunft: %1.</translation>
    </message>
    <message>
        <source>Last calibrated on %1 (age: %2).</source>
        <translation>Zuletzt kalibriert am %1 (Alter: %2).</translation>
    </message>
    <message>
        <source>Whatever this sensor controls will see the buffer&apos;s value. Put dosing and alarms on hold before you take the sensor out.</source>
        <translation>Alles, was dieser Sensor regelt, reagiert auf den Wert der Pufferlösung. Setzen Sie Dosierung und Alarme auf Hold, bevor Sie den Sensor ausbauen.</translation>
    </message>
    <message>
        <source>The sensor is in the middle of a calibration (step %1). One was interrupted, or another master is calibrating it now.</source>
        <translation>Im Sensor läuft eine Kalibrierung (Schritt %1). Sie wurde unterbrochen, oder ein anderer Master kalibriert ihn gerade.</translation>
    </message>
    <message>
        <source>Rinse the electrode and immerse it in the buffer.</source>
        <translation>Spülen Sie die Elektrode und tauchen Sie sie in die Pufferlösung.</translation>
    </message>
    <message>
        <source>Rinse the electrode and immerse it in the first buffer.</source>
        <translation>Spülen Sie die Elektrode und tauchen Sie sie in die erste Pufferlösung.</translation>
    </message>
    <message>
        <source>Rinse the electrode and immerse it in the second buffer.</source>
        <translation>Spülen Sie die Elektrode und tauchen Sie sie in die zweite Pufferlösung.</translation>
    </message>
    <message>
        <source>%1 at %2 (typed)</source>
        <translation>%1 bei %2 (eingegeben)</translation>
    </message>
    <message>
        <source>%1 at %2 (buffer %3)</source>
        <translation>%1 bei %2 (Puffer %3)</translation>
    </message>
    <message>
        <source>The signal does not fit this reference. Check the buffer; if it is right, the electrode is far off.</source>
        <translation>Das Signal passt nicht zu dieser Referenz. Prüfen Sie den Puffer; stimmt er, weicht die Elektrode stark ab.</translation>
    </message>
    <message>
        <source>not measurable</source>
        <translation>nicht messbar</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>Outside the limits</source>
        <translation>Außerhalb der Grenzen</translation>
    </message>
    <message>
        <source>Faulty sequence</source>
        <translation>Fehlerhafter Ablauf</translation>
    </message>
    <message>
        <source>Not rated</source>
        <translation>Keine Bewertung</translation>
    </message>
    <message>
        <source>The sensor rates the result as good.</source>
        <translation>Der Sensor bewertet das Ergebnis als gut.</translation>
    </message>
    <message>
        <source>The sensor could not rate the result, so it cannot be stored. Start over.</source>
        <translation>Der Sensor konnte das Ergebnis nicht bewerten, es lässt sich nicht speichern. Beginnen Sie von vorn.</translation>
    </message>
    <message>
        <source>The sensor accepts the result with a warning.</source>
        <translation>Der Sensor nimmt das Ergebnis mit einer Warnung an.</translation>
    </message>
    <message>
        <source>The sensor rejects the result, so it cannot be stored.</source>
        <translation>Der Sensor lehnt das Ergebnis ab, es lässt sich nicht speichern.</translation>
    </message>
    <message>
        <source>A shifted zero point suggests a blocked diaphragm, a spent reference or a wrong buffer.</source>
        <translation>Ein verschobener Nullpunkt deutet auf ein verblocktes Diaphragma, ein verbrauchtes Bezugssystem oder einen falschen Puffer hin.</translation>
    </message>
    <message>
        <source>A poor slope suggests a coated or aged electrode, or old buffers.</source>
        <translation>Eine schlechte Steilheit deutet auf eine belegte oder gealterte Elektrode oder auf alte Puffer hin.</translation>
    </message>
    <message>
        <source>Clean the electrode, and have a new one ready.</source>
        <translation>Reinigen Sie die Elektrode und halten Sie eine neue bereit.</translation>
    </message>
    <message>
        <source>Clean the electrode and repeat with fresh buffers, or replace it.</source>
        <translation>Reinigen Sie die Elektrode und wiederholen Sie mit frischen Puffern, oder ersetzen Sie sie.</translation>
    </message>
    <message>
        <source>A point was captured before its signal was stable.</source>
        <translation>Ein Punkt wurde übernommen, bevor sein Signal stabil war.</translation>
    </message>
    <message>
        <source>A signal did not fit its reference.</source>
        <translation>Ein Signal passte nicht zu seiner Referenz.</translation>
    </message>
    <message>
        <source>The temperatures of the buffers differ by more than 5 °C.</source>
        <translation>Die Temperaturen der Puffer unterscheiden sich um mehr als 5 °C.</translation>
    </message>
    <message>
        <source>The electrode responds slowly. Clean it.</source>
        <translation>Die Elektrode spricht träge an. Reinigen Sie sie.</translation>
    </message>
    <message>
        <source>The sensor&apos;s result does not fit the signals that Lackmus saw.</source>
        <translation>Das Ergebnis des Sensors passt nicht zu den Signalen, die Lackmus gemessen hat.</translation>
    </message>
    <message>
        <source>The calibration is stored.</source>
        <translation>Die Kalibrierung ist gespeichert.</translation>
    </message>
    <message>
        <source>Nothing was stored. The sensor keeps its old calibration.</source>
        <translation>Es wurde nichts gespeichert. Der Sensor behält seine alte Kalibrierung.</translation>
    </message>
    <message>
        <source>Nothing was stored, but the sensor may still be in calibration mode.</source>
        <translation>Es wurde nichts gespeichert, aber der Sensor ist vielleicht noch im Kalibriermodus.</translation>
    </message>
    <message>
        <source>It is not known yet whether the calibration was stored.</source>
        <translation>Es ist noch nicht bekannt, ob die Kalibrierung gespeichert wurde.</translation>
    </message>
    <message>
        <source>The sensor does not confirm the calibration as expected.</source>
        <translation>Der Sensor bestätigt die Kalibrierung nicht wie erwartet.</translation>
    </message>
    <message>
        <source>Read back from the sensor: %1. Its logbook has the new entry.</source>
        <translation>Aus dem Sensor zurückgelesen: %1. Der neue Eintrag steht im Logbuch.</translation>
    </message>
    <message>
        <source>Rinse the electrode, put it back, and release the dosing.</source>
        <translation>Spülen Sie die Elektrode, bauen Sie sie wieder ein und geben Sie die Dosierung frei.</translation>
    </message>
    <message>
        <source>It has its old calibration, and its output may be frozen until the calibration is aborted or the sensor is switched off and on.</source>
        <translation>Er hat seine alte Kalibrierung. Sein Ausgang kann eingefroren bleiben, bis die Kalibrierung abgebrochen oder der Sensor aus- und eingeschaltet wird.</translation>
    </message>
    <message>
        <source>It has either the old or the new calibration. Its logbook will tell once it answers again.</source>
        <translation>Er hat entweder die alte oder die neue Kalibrierung. Sein Logbuch zeigt es, sobald er wieder antwortet.</translation>
    </message>
    <message>
        <source>It now holds: %1. That and its logbook fit neither the old nor the new calibration. Calibrate again before you rely on it.</source>
        <translation>Im Sensor steht jetzt: %1. Diese Werte und das Logbuch passen weder zur alten noch zur neuen Kalibrierung. Kalibrieren Sie erneut, bevor Sie sich auf den Sensor verlassen.</translation>
    </message>
    <message>
        <source>A set needs at least one buffer.</source>
        <translation>Ein Satz braucht mindestens einen Puffer.</translation>
    </message>
    <message>
        <source>Give the set a name.</source>
        <translation>Geben Sie dem Satz einen Namen.</translation>
    </message>
    <message>
        <source>The buffer %1 is listed twice.</source>
        <translation>Der Puffer %1 kommt zweimal vor.</translation>
    </message>
    <message>
        <source>The buffer %1 needs values at two temperatures at least.</source>
        <translation>Der Puffer %1 braucht Werte bei mindestens zwei Temperaturen.</translation>
    </message>
    <message>
        <source>The buffer %1 has a row at %2 °C, outside -10 to 130 °C.</source>
        <translation>Der Puffer %1 hat eine Zeile bei %2 °C, außerhalb von -10 bis 130 °C.</translation>
    </message>
    <message>
        <source>The buffer %1 has the value %2 at %3 °C, which is too far from its nominal value.</source>
        <translation>Der Puffer %1 hat bei %3 °C den Wert %2, der zu weit vom Nennwert entfernt ist.</translation>
    </message>
    <message>
        <source>%1 has the name of a built-in set.</source>
        <translation>%1 trägt den Namen eines mitgelieferten Satzes.</translation>
    </message>
    <message>
        <source>Rename the file.</source>
        <translation>Benennen Sie die Datei um.</translation>
    </message>
    <message>
        <source>There is no buffer set “%1”.</source>
        <translation>Den Puffersatz „%1“ gibt es nicht.</translation>
    </message>
    <message>
        <source>Choose from: %1.</source>
        <translation>Zur Wahl stehen: %1.</translation>
    </message>
    <message>
        <source>Cannot delete %1.</source>
        <translation>%1 lässt sich nicht löschen.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>The sensor is not ready to be calibrated.</source>
        <translation>Der Sensor ist nicht bereit zum Kalibrieren.</translation>
    </message>
    <message>
        <source>The sensor did not store the result.</source>
        <translation>Der Sensor hat das Ergebnis nicht gespeichert.</translation>
    </message>
    <message>
        <source>It may have lost power at that moment. Calibrate again.</source>
        <translation>Vielleicht fiel in diesem Moment seine Versorgung aus. Kalibrieren Sie erneut.</translation>
    </message>
    <message>
        <source>This device has no electrode that Lackmus can calibrate, and no calibration logbook.</source>
        <translation>Dieses Gerät hat keine Elektrode, die Lackmus kalibrieren kann, und kein Kalibrierlogbuch.</translation>
    </message>
    <message>
        <source>Another device now answers at this address.</source>
        <translation>An dieser Adresse antwortet jetzt ein anderes Gerät.</translation>
    </message>
    <message>
        <source>pH zero point</source>
        <translation>pH-Nullpunkt</translation>
    </message>
    <message>
        <source>pH two-point</source>
        <translation>pH-Zweipunkt</translation>
    </message>
    <message>
        <source>ORP zero point</source>
        <translation>Redox-Nullpunkt</translation>
    </message>
    <message>
        <source>ORP two-point</source>
        <translation>Redox-Zweipunkt</translation>
    </message>
    <message>
        <source>unknown code %1</source>
        <translation>unbekannter Code %1</translation>
    </message>
    <message>
        <source>%1 (entered manually)</source>
        <translation>%1 (manuell eingegeben)</translation>
    </message>
    <message>
        <source>no date</source>
        <translation>ohne Datum</translation>
    </message>
    <message>
        <source>The entries have no dates or counters that tell the newest from the oldest. The first one may belong at the end.</source>
        <translation>Weder Datum noch Zähler zeigen, welcher Eintrag der neueste ist. Der erste gehört vielleicht ans Ende.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeitpunkt</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>References</source>
        <translation>Referenzen</translation>
    </message>
    <message>
        <source>Temperatures</source>
        <translation>Temperaturen</translation>
    </message>
    <message>
        <source>%1 is not a plausible temperature for a buffer.</source>
        <translation>%1 ist keine plausible Temperatur für einen Puffer.</translation>
    </message>
    <message>
        <source>Type the buffer&apos;s value.</source>
        <translation>Geben Sie den Wert des Puffers ein.</translation>
    </message>
    <message>
        <source>%1 is not a plausible reference.</source>
        <translation>%1 ist keine plausible Referenz.</translation>
    </message>
    <message>
        <source>The two points must lie at least %1 %2 apart.</source>
        <translation>Die beiden Punkte müssen mindestens %1 %2 auseinanderliegen.</translation>
    </message>
    <message>
        <source>This is the same buffer twice.</source>
        <translation>Das ist zweimal derselbe Puffer.</translation>
    </message>
    <message>
        <source>%1 and %2 are too close together.</source>
        <translation>%1 und %2 liegen zu dicht beieinander.</translation>
    </message>
    <message>
        <source>The signal of %1 fits no buffer of this set.</source>
        <translation>Das Signal von %1 passt zu keinem Puffer dieses Satzes.</translation>
    </message>
    <message>
        <source>Check the buffer. If it is the right one, the electrode is far off: name the buffer yourself.</source>
        <translation>Prüfen Sie den Puffer. Ist es der richtige, weicht die Elektrode stark ab: Geben Sie den Puffer selbst an.</translation>
    </message>
    <message>
        <source>The signal fits more than one buffer: %1.</source>
        <translation>Das Signal passt zu mehreren Puffern: %1.</translation>
    </message>
    <message>
        <source>Name the one that you are using.</source>
        <translation>Geben Sie an, welchen Sie verwenden.</translation>
    </message>
    <message>
        <source>The table for %1 covers %2 to %3 °C, and the buffer is at %4 °C.</source>
        <translation>Die Tabelle für %1 reicht von %2 bis %3 °C, der Puffer hat %4 °C.</translation>
    </message>
    <message>
        <source>Type its value from the bottle, or bring it into that range.</source>
        <translation>Geben Sie den Wert von der Flasche ein, oder temperieren Sie den Puffer.</translation>
    </message>
    <message>
        <source>Type the value that this solution stands for.</source>
        <translation>Geben Sie den Wert ein, der dieser Lösung entspricht.</translation>
    </message>
    <message>
        <source>This sensor does not measure temperature.</source>
        <translation>Dieser Sensor misst keine Temperatur.</translation>
    </message>
    <message>
        <source>Give the temperature of the buffers.</source>
        <translation>Geben Sie die Temperatur der Puffer an.</translation>
    </message>
    <message>
        <source>The set “%1” is for another kind of electrode.</source>
        <translation>Der Satz „%1“ ist für eine andere Art von Elektrode.</translation>
    </message>
    <message>
        <source>The signal is the same as at the first point.</source>
        <translation>Das Signal ist dasselbe wie beim ersten Punkt.</translation>
    </message>
    <message>
        <source>Is the sensor still in the first buffer? Rinse it and move it to the second. If it is there already, the electrode is dead.</source>
        <translation>Steht der Sensor noch im ersten Puffer? Spülen Sie ihn und setzen Sie ihn in den zweiten. Steht er schon dort, ist die Elektrode defekt.</translation>
    </message>
    <message>
        <source>The sensor gives no temperature: %1.</source>
        <translation>Der Sensor liefert keine Temperatur: %1.</translation>
    </message>
    <message>
        <source>The sensor gives no signal: %1.</source>
        <translation>Der Sensor liefert kein Signal: %1.</translation>
    </message>
    <message>
        <source>Start over and type the temperature.</source>
        <translation>Beginnen Sie von vorn und geben Sie die Temperatur ein.</translation>
    </message>
    <message>
        <source>Check that the electrode is screwed on, immersed and not cracked.</source>
        <translation>Prüfen Sie, ob die Elektrode angeschraubt ist, eintaucht und keinen Sprung hat.</translation>
    </message>
    <message>
        <source>The signal has not settled in %1.</source>
        <translation>Das Signal ist in %1 nicht stabil geworden.</translation>
    </message>
    <message>
        <source>Clean the electrode and its diaphragm, shake off air bubbles, use fresh buffer and let both reach the same temperature. If it still drifts, replace the electrode.</source>
        <translation>Reinigen Sie Elektrode und Diaphragma, schütteln Sie Luftblasen ab, nehmen Sie frischen Puffer und lassen Sie beide dieselbe Temperatur annehmen. Driftet die Elektrode weiter, ersetzen Sie sie.</translation>
    </message>
    <message>
        <source>The sensor has left the calibration.</source>
        <translation>Der Sensor hat die Kalibrierung verlassen.</translation>
    </message>
    <message>
        <source>It lost power, or another master aborted it. Check its supply.</source>
        <translation>Seine Versorgung ist ausgefallen, oder ein anderer Master hat sie abgebrochen. Prüfen Sie die Spannungsversorgung.</translation>
    </message>
    <message>
        <source>The sensor is in a calibration that Lackmus does not control (step %1).</source>
        <translation>Der Sensor ist in einer Kalibrierung, die Lackmus nicht steuert (Schritt %1).</translation>
    </message>
    <message>
        <source>Another master may be calibrating it.</source>
        <translation>Vielleicht kalibriert ihn ein anderer Master.</translation>
    </message>
    <message>
        <source>The sensor did not carry out step %1.</source>
        <translation>Der Sensor hat Schritt %1 nicht ausgeführt.</translation>
    </message>
    <message>
        <source>A device answers at address %1, but it is of no type that Lackmus knows.</source>
        <translation>An Adresse %1 antwortet ein Gerät, dessen Typ Lackmus nicht kennt.</translation>
    </message>
    <message>
        <source>Check the address.</source>
        <translation>Prüfen Sie die Adresse.</translation>
    </message>
    <message>
        <source>Address %1 is connected already.</source>
        <translation>Adresse %1 ist bereits verbunden.</translation>
    </message>
    <message>
        <source>Not read yet</source>
        <translation>Noch nicht gelesen</translation>
    </message>
    <message>
        <source>This variant does not have it</source>
        <translation>In dieser Ausführung nicht vorhanden</translation>
    </message>
    <message>
        <source>Its unit is unknown</source>
        <translation>Die Einheit ist unbekannt</translation>
    </message>
    <message>
        <source>Its alarm flag could not be read</source>
        <translation>Das zugehörige Alarmbit ließ sich nicht lesen</translation>
    </message>
    <message>
        <source>It is not known whether “%1” was written.</source>
        <translation>Es ist nicht bekannt, ob „%1“ geschrieben wurde.</translation>
    </message>
    <message>
        <source>“%1” is read-only.</source>
        <translation>„%1“ lässt sich nur lesen.</translation>
    </message>
    <message>
        <source>Nothing is written to it.</source>
        <translation>Es wird nichts geschrieben.</translation>
    </message>
    <message>
        <source>“%1” drives a sequence and cannot be set.</source>
        <translation>„%1“ steuert einen Ablauf und lässt sich nicht einstellen.</translation>
    </message>
    <message>
        <source>The device did not keep the new value of “%1”.</source>
        <translation>Das Gerät hat den neuen Wert von „%1“ nicht behalten.</translation>
    </message>
    <message>
        <source>The device&apos;s float format is unknown</source>
        <translation>Das Gleitkommaformat des Geräts ist unbekannt</translation>
    </message>
    <message>
        <source>The device&apos;s °C and °F disagree: the float format may be wrong</source>
        <translation>°C und °F des Geräts widersprechen sich: Das Gleitkommaformat ist vielleicht falsch</translation>
    </message>
    <message>
        <source>The output&apos;s scaling is not usable</source>
        <translation>Die Skalierung des Ausgangs ist unbrauchbar</translation>
    </message>
    <message>
        <source>The value lies outside the output&apos;s scaling</source>
        <translation>Der Wert liegt außerhalb der Skalierung</translation>
    </message>
    <message>
        <source>Not a number</source>
        <translation>Keine Zahl</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>Maintenance required</source>
        <translation>Wartungsbedarf</translation>
    </message>
    <message>
        <source>Out of specification</source>
        <translation>Außerhalb der Spezifikation</translation>
    </message>
    <message>
        <source>Function check</source>
        <translation>Funktionskontrolle</translation>
    </message>
    <message>
        <source>Failure</source>
        <translation>Ausfall</translation>
    </message>
    <message>
        <source>There is no serial port %1.</source>
        <translation>Die serielle Schnittstelle %1 gibt es nicht.</translation>
    </message>
    <message>
        <source>Plug in the adapter, or choose another port.</source>
        <translation>Stecken Sie den Adapter ein, oder wählen Sie eine andere Schnittstelle.</translation>
    </message>
    <message>
        <source>%1 cannot be used as a serial port.</source>
        <translation>%1 lässt sich nicht als serielle Schnittstelle verwenden.</translation>
    </message>
    <message>
        <source>You have no permission to use %1.</source>
        <translation>Sie haben keine Berechtigung für %1.</translation>
    </message>
    <message>
        <source>Join the group “dialout” with “sudo usermod -aG dialout $USER”, then log out and in again.</source>
        <translation>Treten Sie mit „sudo usermod -aG dialout $USER“ der Gruppe „dialout“ bei, und melden Sie sich dann neu an.</translation>
    </message>
    <message>
        <source>%1 is busy: another program has it open.</source>
        <translation>%1 ist belegt: Ein anderes Programm hat die Schnittstelle geöffnet.</translation>
    </message>
    <message>
        <source>Close that program. ModemManager also holds a new adapter for a few seconds.</source>
        <translation>Beenden Sie dieses Programm. Auch der ModemManager belegt einen neuen Adapter für einige Sekunden.</translation>
    </message>
    <message>
        <source>No reply from address %1.</source>
        <translation>Keine Antwort von Adresse %1.</translation>
    </message>
    <message>
        <source>Check the device&apos;s power, its address, baud rate and format, and whether A and B are swapped.</source>
        <translation>Prüfen Sie Versorgung, Adresse, Baudrate und Format des Geräts, und ob A und B vertauscht sind.</translation>
    </message>
    <message>
        <source>If this persists, two devices may share this address. Otherwise check termination, shield and cable.</source>
        <translation>Bleibt das so, haben vielleicht zwei Geräte diese Adresse. Prüfen Sie sonst Abschlusswiderstand, Schirm und Kabel.</translation>
    </message>
    <message>
        <source>Only the adapter&apos;s echo came back.</source>
        <translation>Es kam nur das Echo des Adapters zurück.</translation>
    </message>
    <message>
        <source>Only garbled bytes came back from address %1.</source>
        <translation>Von Adresse %1 kamen nur verstümmelte Bytes zurück.</translation>
    </message>
    <message>
        <source>The baud rate or format may be wrong, or two devices share this address.</source>
        <translation>Vielleicht stimmen Baudrate oder Format nicht, oder zwei Geräte haben diese Adresse.</translation>
    </message>
    <message>
        <source>The reply from address %1 cannot be told from an earlier one.</source>
        <translation>Die Antwort von Adresse %1 ist von einer früheren nicht zu unterscheiden.</translation>
    </message>
    <message>
        <source>The adapter or a gateway may be repeating frames.</source>
        <translation>Vielleicht wiederholt der Adapter oder ein Gateway Telegramme.</translation>
    </message>
    <message>
        <source>The reply from address %1 was cut short.</source>
        <translation>Die Antwort von Adresse %1 war unvollständig.</translation>
    </message>
    <message>
        <source>The reply from address %1 has a bad checksum.</source>
        <translation>Die Antwort von Adresse %1 hat eine falsche Prüfsumme.</translation>
    </message>
    <message>
        <source>The reply from address %1 does not fit the request: it has the wrong length or function.</source>
        <translation>Die Antwort von Adresse %1 passt nicht zur Anfrage: Länge oder Funktion sind falsch.</translation>
    </message>
    <message>
        <source>This may be another type of device.</source>
        <translation>Vielleicht ist es ein anderer Gerätetyp.</translation>
    </message>
    <message>
        <source>Another master is talking on this line.</source>
        <translation>Auf dieser Leitung sendet ein anderer Master.</translation>
    </message>
    <message>
        <source>Stop the PLC or controller, or take the device off its bus.</source>
        <translation>Halten Sie die SPS oder den Regler an, oder trennen Sie das Gerät von deren Bus.</translation>
    </message>
    <message>
        <source>Two different replies came from address %1.</source>
        <translation>Von Adresse %1 kamen zwei verschiedene Antworten.</translation>
    </message>
    <message>
        <source>Two devices probably share this address. Connect them one at a time.</source>
        <translation>Vermutlich haben zwei Geräte diese Adresse. Schließen Sie sie einzeln an.</translation>
    </message>
    <message>
        <source>The connection through %1 is lost.</source>
        <translation>Die Verbindung über %1 ist unterbrochen.</translation>
    </message>
    <message>
        <source>Plug the adapter in again. Lackmus reconnects by itself.</source>
        <translation>Stecken Sie den Adapter wieder ein. Lackmus verbindet sich von selbst neu.</translation>
    </message>
    <message>
        <source>The device refused the request (exception %1).</source>
        <translation>Das Gerät hat die Anfrage abgelehnt (Fehlercode %1).</translation>
    </message>
    <message>
        <source>It does not know this function.</source>
        <translation>Diese Funktion wird nicht unterstützt.</translation>
    </message>
    <message>
        <source>It has no such register.</source>
        <translation>Dieses Register gibt es im Gerät nicht.</translation>
    </message>
    <message>
        <source>It failed while carrying out the request.</source>
        <translation>Bei der Ausführung trat im Gerät ein Fehler auf.</translation>
    </message>
    <message>
        <source>The value is write-protected.</source>
        <translation>Der Wert ist schreibgeschützt.</translation>
    </message>
    <message>
        <source>There is no device type “%1”.</source>
        <translation>Den Gerätetyp „%1“ gibt es nicht.</translation>
    </message>
    <message>
        <source>Not a valid date</source>
        <translation>Kein gültiges Datum</translation>
    </message>
    <message>
        <source>This is not a valid value for “%1”.</source>
        <translation>Das ist kein gültiger Wert für „%1“.</translation>
    </message>
    <message>
        <source>The text takes %1 bytes, and there is room for %2.</source>
        <translation>Der Text braucht %1 Bytes, Platz ist für %2.</translation>
    </message>
    <message>
        <source>The text holds control characters.</source>
        <translation>Der Text enthält Steuerzeichen.</translation>
    </message>
    <message>
        <source>Unknown error marker %1</source>
        <translation>Unbekannte Fehlerkennung %1</translation>
    </message>
    <message>
        <source>It is of the wrong type.</source>
        <translation>Der Wert hat den falschen Typ.</translation>
    </message>
    <message>
        <source>It must be a whole number.</source>
        <translation>Der Wert muss eine ganze Zahl sein.</translation>
    </message>
    <message>
        <source>It is not one of the choices.</source>
        <translation>Der Wert steht nicht zur Auswahl.</translation>
    </message>
    <message>
        <source>“%1” lies beyond the last register.</source>
        <translation>„%1“ liegt hinter dem letzten Register.</translation>
    </message>
    <message>
        <source>An input register cannot be written.</source>
        <translation>Ein Input-Register lässt sich nicht schreiben.</translation>
    </message>
    <message>
        <source>The key “%1” may hold only lower-case letters, digits and “_”.</source>
        <translation>Der Schlüssel „%1“ darf nur Kleinbuchstaben, Ziffern und „_“ enthalten.</translation>
    </message>
    <message>
        <source>A profile holds %1 parameters at most.</source>
        <translation>Ein Profil fasst höchstens %1 Parameter.</translation>
    </message>
    <message>
        <source>“%1” overlaps “%2”.</source>
        <translation>„%1“ überschneidet sich mit „%2“.</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>Tag-Nummer</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Seriennummer</translation>
    </message>
    <message>
        <source>Reference %1</source>
        <translation>Referenz %1</translation>
    </message>
    <message>
        <source>Temperature %1</source>
        <translation>Temperatur %1</translation>
    </message>
    <message>
        <source>Voltage %1</source>
        <translation>Spannung %1</translation>
    </message>
    <message>
        <source>%1 (unit)</source>
        <translation>%1 (Einheit)</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Herkunft</translation>
    </message>
    <message>
        <source>Operating time counter</source>
        <translation>Betriebsstundenzähler</translation>
    </message>
    <message>
        <source>Sensor changes</source>
        <translation>Sensorwechsel</translation>
    </message>
    <message>
        <source>Slot</source>
        <translation>Speicherplatz</translation>
    </message>
    <message>
        <source>Type code</source>
        <translation>Typcode</translation>
    </message>
    <message>
        <source>Values of an unknown type</source>
        <translation>Werte unbekannter Art</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simuliert</translation>
    </message>
    <message>
        <source>Manual change</source>
        <translation>Manuelle Änderung</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Kalibrierung</translation>
    </message>
    <message>
        <source>Logbook</source>
        <translation>Logbuch</translation>
    </message>
    <message>
        <source>%1 (quality)</source>
        <translation>%1 (Qualität)</translation>
    </message>
    <message>
        <source>The simulated adapter is unplugged.</source>
        <translation>Der simulierte Adapter ist abgezogen.</translation>
    </message>
    <message>
        <source>Adapter echo</source>
        <translation>Echo des Adapters</translation>
    </message>
    <message>
        <source>Noise bytes</source>
        <translation>Störbytes</translation>
    </message>
    <message>
        <source>Reply in pieces</source>
        <translation>Zerstückelte Antwort</translation>
    </message>
    <message>
        <source>Late reply</source>
        <translation>Verspätete Antwort</translation>
    </message>
    <message>
        <source>Repeated reply</source>
        <translation>Doppelte Antwort</translation>
    </message>
    <message>
        <source>Another unit&apos;s frame</source>
        <translation>Fremdes Telegramm</translation>
    </message>
    <message>
        <source>Too few registers</source>
        <translation>Zu wenige Register</translation>
    </message>
    <message>
        <source>Bad checksum</source>
        <translation>Falsche Prüfsumme</translation>
    </message>
    <message>
        <source>Reply cut short</source>
        <translation>Unvollständige Antwort</translation>
    </message>
    <message>
        <source>Lost reply</source>
        <translation>Verlorene Antwort</translation>
    </message>
    <message>
        <source>Lost request</source>
        <translation>Verlorene Anfrage</translation>
    </message>
    <message>
        <source>Another master</source>
        <translation>Anderer Master</translation>
    </message>
    <message>
        <source>Cannot make a pseudo-terminal.</source>
        <translation>Ein Pseudoterminal lässt sich nicht anlegen.</translation>
    </message>
    <message>
        <source>Cannot listen on port %1.</source>
        <translation>Port %1 lässt sich nicht öffnen.</translation>
    </message>
    <message>
        <source>Copy of %1</source>
        <translation>Kopie von %1</translation>
    </message>
    <message>
        <source>Own buffer set</source>
        <translation>Eigener Puffersatz</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>Löschen…</translation>
    </message>
    <message>
        <source>Delete this buffer set?</source>
        <translation>Diesen Puffersatz löschen?</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Behalten</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Copy the table from the bottles: a column for each buffer, a row for each temperature. Clear a column to remove its buffer.</source>
        <translation>Übertragen Sie die Tabelle von den Flaschen: eine Spalte je Puffer, eine Zeile je Temperatur. Leeren Sie eine Spalte, um ihren Puffer zu entfernen.</translation>
    </message>
    <message>
        <source>Nominal</source>
        <translation>Nennwert</translation>
    </message>
    <message>
        <source>Row %1, column %2: %3</source>
        <translation>Zeile %1, Spalte %2: %3</translation>
    </message>
    <message>
        <source>%1 °C is listed twice.</source>
        <translation>%1 °C kommt zweimal vor.</translation>
    </message>
    <message>
        <source>Reading the sensor…</source>
        <translation>Sensor wird gelesen…</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>Talking to the sensor…</source>
        <translation>Übertragung zum Sensor…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Storing and reading back…</source>
        <translation>Speichern und Zurücklesen…</translation>
    </message>
    <message>
        <source>Aborting on the sensor…</source>
        <translation>Abbruch im Sensor…</translation>
    </message>
    <message>
        <source>Prepare</source>
        <translation>Vorbereiten</translation>
    </message>
    <message>
        <source>First buffer</source>
        <translation>Erster Puffer</translation>
    </message>
    <message>
        <source>Second buffer</source>
        <translation>Zweiter Puffer</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>The calibration goes on when it answers again.</source>
        <translation>Die Kalibrierung geht weiter, sobald der Sensor wieder antwortet.</translation>
    </message>
    <message>
        <source>Stop waiting</source>
        <translation>Nicht länger warten</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>A calibration is running already.</source>
        <translation>Es läuft bereits eine Kalibrierung.</translation>
    </message>
    <message>
        <source>Check again</source>
        <translation>Erneut prüfen</translation>
    </message>
    <message>
        <source>Abort it…</source>
        <translation>Diese abbrechen…</translation>
    </message>
    <message>
        <source>Abort the running calibration on %1?</source>
        <translation>Die laufende Kalibrierung von %1 abbrechen?</translation>
    </message>
    <message>
        <source>Make sure that nobody else is calibrating it. The sensor keeps its old calibration.</source>
        <translation>Vergewissern Sie sich, dass niemand sonst den Sensor kalibriert. Er behält seine alte Kalibrierung.</translation>
    </message>
    <message>
        <source>Abort calibration</source>
        <translation>Kalibrierung abbrechen</translation>
    </message>
    <message>
        <source>Start calibration</source>
        <translation>Kalibrierung starten</translation>
    </message>
    <message>
        <source>The captured points are lost. The sensor keeps its old calibration.</source>
        <translation>Die übernommenen Punkte gehen verloren. Der Sensor behält seine alte Kalibrierung.</translation>
    </message>
    <message>
        <source>Abort the calibration?</source>
        <translation>Die Kalibrierung abbrechen?</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Start over</source>
        <translation>Von vorn</translation>
    </message>
    <message>
        <source>Start the calibration over?</source>
        <translation>Die Kalibrierung von vorn beginnen?</translation>
    </message>
    <message>
        <source>It is in the buffer</source>
        <translation>Elektrode ist im Puffer</translation>
    </message>
    <message>
        <source>Capture now…</source>
        <translation>Jetzt übernehmen…</translation>
    </message>
    <message>
        <source>Capture before the signal is stable?</source>
        <translation>Übernehmen, bevor das Signal stabil ist?</translation>
    </message>
    <message>
        <source>Whatever drift is left goes into the calibration, and into every value measured with it.</source>
        <translation>Die restliche Drift geht in die Kalibrierung ein, und damit in jeden späteren Messwert.</translation>
    </message>
    <message>
        <source>Capture now</source>
        <translation>Jetzt übernehmen</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Store in the sensor</source>
        <translation>Im Sensor speichern</translation>
    </message>
    <message>
        <source>Calibrate again</source>
        <translation>Erneut kalibrieren</translation>
    </message>
    <message>
        <source>Export the logbook…</source>
        <translation>Logbuch exportieren…</translation>
    </message>
    <message>
        <source>Steady: %p %</source>
        <translation>Stabil: %p %</translation>
    </message>
    <message>
        <source>Signal steady for</source>
        <translation>Stabilitätsdauer</translation>
    </message>
    <message>
        <source>Type a value</source>
        <translation>Wert eingeben</translation>
    </message>
    <message>
        <source>Electrode signal</source>
        <translation>Elektrodensignal</translation>
    </message>
    <message>
        <source>Dab it dry without rubbing. The diaphragm must be covered. Stir briefly, then go on.</source>
        <translation>Tupfen Sie sie ab, ohne zu reiben. Das Diaphragma muss bedeckt sein. Rühren Sie kurz, und fahren Sie dann fort.</translation>
    </message>
    <message>
        <source>Waiting for a stable signal…</source>
        <translation>Warten auf ein stabiles Signal…</translation>
    </message>
    <message>
        <source>Point %1 is captured.</source>
        <translation>Punkt %1 ist übernommen.</translation>
    </message>
    <message>
        <source>Compare the buffer with the label on the bottle. Correct it if it differs.</source>
        <translation>Vergleichen Sie den Puffer mit dem Etikett der Flasche. Korrigieren Sie ihn, falls er abweicht.</translation>
    </message>
    <message>
        <source>Recognise automatically</source>
        <translation>Automatisch erkennen</translation>
    </message>
    <message>
        <source>Time in s</source>
        <translation>Zeit in s</translation>
    </message>
    <message>
        <source>Two-point: zero point and slope, with two buffers</source>
        <translation>Zweipunkt: Nullpunkt und Steilheit, mit zwei Pufferlösungen</translation>
    </message>
    <message>
        <source>Zero point only, with one buffer</source>
        <translation>Nur Nullpunkt, mit einer Pufferlösung</translation>
    </message>
    <message>
        <source>Measured by the sensor</source>
        <translation>Vom Sensor gemessen</translation>
    </message>
    <message>
        <source>Typed:</source>
        <translation>Eingegeben:</translation>
    </message>
    <message>
        <source>Present calibration</source>
        <translation>Aktuelle Kalibrierung</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Buffer set</source>
        <translation>Puffersatz</translation>
    </message>
    <message>
        <source>Prepare the calibration</source>
        <translation>Kalibrierung vorbereiten</translation>
    </message>
    <message>
        <source>Secure the process first</source>
        <translation>Sichern Sie zuerst den Prozess</translation>
    </message>
    <message>
        <source>Own set…</source>
        <translation>Eigener Satz…</translation>
    </message>
    <message>
        <source>One of your buffer sets could not be loaded.</source>
        <translation>Einer Ihrer Puffersätze ließ sich nicht laden.</translation>
    </message>
    <message>
        <source>This sensor shows percent. You will type the percentage that each solution stands for.</source>
        <translation>Dieser Sensor zeigt Prozent an. Geben Sie für jede Lösung den zugehörigen Prozentwert ein.</translation>
    </message>
    <message>
        <source>The manual describes two ORP points for the percent scale only. This sensor shows mV, where one point is usual.</source>
        <translation>Die Anleitung beschreibt zwei Redox-Punkte nur für die Prozentskala. Dieser Sensor zeigt mV an; dort ist ein Punkt üblich.</translation>
    </message>
    <message>
        <source>The sensor keeps its old calibration until you store this one.</source>
        <translation>Der Sensor behält seine alte Kalibrierung, bis Sie die neue speichern.</translation>
    </message>
    <message>
        <source>Point %1</source>
        <translation>Punkt %1</translation>
    </message>
    <message>
        <source>This electrode</source>
        <translation>Diese Elektrode</translation>
    </message>
    <message>
        <source>Ideal electrode</source>
        <translation>Ideale Elektrode</translation>
    </message>
    <message>
        <source>CSV for German Excel: semicolons, decimal commas</source>
        <translation>CSV für deutsches Excel: Semikolon, Dezimalkomma</translation>
    </message>
    <message>
        <source>International CSV: commas, decimal points</source>
        <translation>Internationales CSV: Komma, Dezimalpunkt</translation>
    </message>
    <message>
        <source>Export to CSV…</source>
        <translation>Als CSV exportieren…</translation>
    </message>
    <message>
        <source>Calibration logbook</source>
        <translation>Kalibrierlogbuch</translation>
    </message>
    <message>
        <source>Read again</source>
        <translation>Neu lesen</translation>
    </message>
    <message>
        <source>Calibrate the sensor to make its first entry.</source>
        <translation>Kalibrieren Sie den Sensor, um den ersten Eintrag anzulegen.</translation>
    </message>
    <message>
        <source>Stale for %1</source>
        <translation>Veraltet (%1)</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>active</source>
        <translation>aktiv</translation>
    </message>
    <message>
        <source>off</source>
        <translation>aus</translation>
    </message>
    <message>
        <source>Status and alarms</source>
        <translation>Status und Alarme</translation>
    </message>
    <message>
        <source>The NE 107 symbols are assigned by Lackmus, not by the device.</source>
        <translation>Die NE-107-Symbole vergibt Lackmus, nicht das Gerät.</translation>
    </message>
    <message>
        <source>Bit %1 is set: %2</source>
        <translation>Bit %1 ist gesetzt: %2</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Gültig</translation>
    </message>
    <message>
        <source>Connections and devices</source>
        <translation>Verbindungen und Geräte</translation>
    </message>
    <message>
        <source>Start page</source>
        <translation>Startseite</translation>
    </message>
    <message>
        <source>No reply</source>
        <translation>Keine Antwort</translation>
    </message>
    <message>
        <source>%1 (simulated)</source>
        <translation>%1 (simuliert)</translation>
    </message>
    <message>
        <source>Status not known</source>
        <translation>Status unbekannt</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>Calibrate</source>
        <translation>Kalibrieren</translation>
    </message>
    <message>
        <source>Address %1</source>
        <translation>Adresse %1</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Trennen</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>Connect…</source>
        <translation>Verbinden…</translation>
    </message>
    <message>
        <source>Try the demo</source>
        <translation>Demo ausprobieren</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>About Lackmus</source>
        <translation>Über Lackmus</translation>
    </message>
    <message>
        <source>Commission, calibrate and diagnose liquid-analysis instruments.</source>
        <translation>Geräte der Flüssigkeitsanalyse in Betrieb nehmen, kalibrieren und prüfen.</translation>
    </message>
    <message>
        <source>Free software under the GNU GPL, version 3 or later, without any warranty.</source>
        <translation>Freie Software unter der GNU GPL, Version 3 oder neuer, ohne jede Gewährleistung.</translation>
    </message>
    <message>
        <source>Requests: %1</source>
        <translation>Anfragen: %1</translation>
    </message>
    <message>
        <source>Unanswered: %1</source>
        <translation>Unbeantwortet: %1</translation>
    </message>
    <message>
        <source>Damaged: %1</source>
        <translation>Beschädigt: %1</translation>
    </message>
    <message>
        <source>Refused: %1</source>
        <translation>Abgelehnt: %1</translation>
    </message>
    <message>
        <source>Noise bytes: %1</source>
        <translation>Störbytes: %1</translation>
    </message>
    <message>
        <source>Late or repeated: %1</source>
        <translation>Verspätet oder doppelt: %1</translation>
    </message>
    <message>
        <source>Foreign frames: %1</source>
        <translation>Fremde Telegramme: %1</translation>
    </message>
    <message>
        <source>Answered twice: %1</source>
        <translation>Zweimal beantwortet: %1</translation>
    </message>
    <message>
        <source>%1 is being calibrated. Abort the calibration?</source>
        <translation>%1 wird gerade kalibriert. Die Kalibrierung abbrechen?</translation>
    </message>
    <message>
        <source>The sensor keeps its old calibration, unless you have chosen to store the new one already.</source>
        <translation>Der Sensor behält seine alte Kalibrierung, sofern Sie die neue nicht schon gespeichert haben.</translation>
    </message>
    <message>
        <source>No USB adapter found. Plug it in, and it appears in the list.</source>
        <translation>Kein USB-Adapter gefunden. Stecken Sie ihn ein, dann erscheint er in der Liste.</translation>
    </message>
    <message>
        <source>Connect to a device</source>
        <translation>Mit einem Gerät verbinden</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>Schnittstelle</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>Baudrate</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Device type</source>
        <translation>Gerätetyp</translation>
    </message>
    <message>
        <source>Timeout</source>
        <translation>Timeout</translation>
    </message>
    <message>
        <source>As the device needs</source>
        <translation>Passend zum Gerät</translation>
    </message>
    <message>
        <source>Connecting through %1…</source>
        <translation>Verbindung über %1…</translation>
    </message>
    <message>
        <source>Adapter found: %1</source>
        <translation>Adapter gefunden: %1</translation>
    </message>
    <message>
        <source>Recent connections</source>
        <translation>Letzte Verbindungen</translation>
    </message>
    <message>
        <source>%1 on %2, %3, address %4</source>
        <translation>%1 an %2, %3, Adresse %4</translation>
    </message>
    <message>
        <source>Show a Liquiline analyzer, or give it a command and follow that to its end.</source>
        <translation>Einen Liquiline-Analysator zeigen, oder ihm ein Kommando geben und es bis zum Ende verfolgen.</translation>
    </message>
    <message>
        <source>Give the bottle with --bottle.</source>
        <translation>Geben Sie die Flasche mit --bottle an.</translation>
    </message>
    <message>
        <source>Show a Liquiline sampler, take a sample, or stop.</source>
        <translation>Einen Liquiline-Probenehmer zeigen, eine Probe nehmen oder anhalten.</translation>
    </message>
    <message>
        <source>The bottle to fill.</source>
        <translation>Die zu füllende Flasche.</translation>
    </message>
    <message>
        <source>The volume, for a peristaltic pump.</source>
        <translation>Das Volumen, bei einer Schlauchpumpe.</translation>
    </message>
    <message>
        <source>Give each setting as KEY=VALUE.</source>
        <translation>Geben Sie jede Einstellung als SCHLÜSSEL=WERT an.</translation>
    </message>
    <message>
        <source>Write this to %1?</source>
        <translation>Dies in %1 schreiben?</translation>
    </message>
    <message>
        <source>The protocol on the line. With rtu or ascii, --listen is a serial device server.</source>
        <translation>Das Protokoll auf der Leitung. Mit rtu oder ascii ist --listen ein serieller Geräteserver.</translation>
    </message>
    <message>
        <source>The Liquiline&apos;s variant.</source>
        <translation>Die Ausführung des Liquiline.</translation>
    </message>
    <message>
        <source>The Liquiline&apos;s byte order.</source>
        <translation>Die Bytereihenfolge des Liquiline.</translation>
    </message>
    <message>
        <source>The analyzer uses the state codes of the 2017 manual.</source>
        <translation>Der Analysator verwendet die Zustandscodes der Anleitung von 2017.</translation>
    </message>
    <message>
        <source>Serve the Liquiline&apos;s logbooks on this port of 127.0.0.1.</source>
        <translation>Die Logbücher des Liquiline an diesem Port von 127.0.0.1 anbieten.</translation>
    </message>
    <message>
        <source>Further messages, shown on the device only: %1</source>
        <translation>Weitere Meldungen, nur am Gerät zu sehen: %1</translation>
    </message>
    <message>
        <source>This device does not offer that on this connection.</source>
        <translation>Das Gerät unterstützt dies über diese Verbindung nicht.</translation>
    </message>
    <message>
        <source>Show the NE 107 state and the messages.</source>
        <translation>Den NE-107-Zustand und die Meldungen zeigen.</translation>
    </message>
    <message>
        <source>Also have the device send a pattern back (function 08).</source>
        <translation>Das Gerät außerdem ein Muster zurücksenden lassen (Funktion 08).</translation>
    </message>
    <message>
        <source>Also have the device update its communication counters, and show them.</source>
        <translation>Das Gerät außerdem seine Kommunikationszähler aktualisieren lassen und sie zeigen.</translation>
    </message>
    <message>
        <source>Give one of --port, --tcp and --demo.</source>
        <translation>Geben Sie genau eines von --port, --tcp und --demo an.</translation>
    </message>
    <message>
        <source>A device or gateway on the network.</source>
        <translation>Ein Gerät oder Gateway im Netzwerk.</translation>
    </message>
    <message>
        <source>The order of a float&apos;s bytes, in place of the detected one.</source>
        <translation>Die Bytereihenfolge der Gleitkommazahlen, anstelle der erkannten.</translation>
    </message>
    <message>
        <source>Do not ask first.</source>
        <translation>Nicht nachfragen.</translation>
    </message>
    <message>
        <source>[y/N]</source>
        <translation>[j/N]</translation>
    </message>
    <message>
        <source>Nothing was sent.</source>
        <translation>Es wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>Benutzername</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Passwort</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Als %1 gespeichert.</translation>
    </message>
    <message>
        <source>A Liquiline&apos;s web server. It needs no other connection.</source>
        <translation>Der Webserver eines Liquiline. Eine weitere Verbindung ist nicht nötig.</translation>
    </message>
    <message>
        <source>Which of its logbooks: %1.</source>
        <translation>Welches seiner Logbücher: %1.</translation>
    </message>
    <message>
        <source>Save its file as it is. A name that ends in .dat fetches that format.</source>
        <translation>Seine Datei unverändert speichern. Ein Name mit der Endung .dat holt dieses Format.</translation>
    </message>
    <message>
        <source>A Liquiline&apos;s logbooks come from its web server. Give it with --web.</source>
        <translation>Die Logbücher eines Liquiline kommen von seinem Webserver. Geben Sie ihn mit --web an.</translation>
    </message>
    <message>
        <source>This is not a table. Give --save, without --csv.</source>
        <translation>Das ist keine Tabelle. Verwenden Sie --save ohne --csv.</translation>
    </message>
    <message>
        <source>Raise a message</source>
        <translation>Meldung auslösen</translation>
    </message>
    <message>
        <source>On the device</source>
        <translation>Am Gerät</translation>
    </message>
    <message>
        <source>Write protection</source>
        <translation>Schreibschutz</translation>
    </message>
    <message>
        <source>Without power</source>
        <translation>Ohne Spannung</translation>
    </message>
    <message>
        <source>Manual mode</source>
        <translation>Manueller Modus</translation>
    </message>
    <message>
        <source>Actions fail</source>
        <translation>Aktionen scheitern</translation>
    </message>
    <message>
        <source>No medium</source>
        <translation>Kein Medium</translation>
    </message>
    <message>
        <source>The login of the demo&apos;s web server is admin, admin.</source>
        <translation>Die Anmeldung am Webserver der Demo lautet admin, admin.</translation>
    </message>
    <message>
        <source>On a serial line, address 0 reaches all devices and none answers.</source>
        <translation>An einer seriellen Leitung erreicht Adresse 0 alle Geräte, und keines antwortet.</translation>
    </message>
    <message>
        <source>Seven data bits work with Modbus ASCII only.</source>
        <translation>Sieben Datenbits sind nur mit Modbus ASCII möglich.</translation>
    </message>
    <message>
        <source>Not assigned</source>
        <translation>Nicht zugeordnet</translation>
    </message>
    <message>
        <source>The device marks it as bad</source>
        <translation>Vom Gerät als ungültig markiert</translation>
    </message>
    <message>
        <source>The device marks it as uncertain</source>
        <translation>Vom Gerät als unsicher markiert</translation>
    </message>
    <message>
        <source>Set “%1” on the device: the layout of its dates is not confirmed.</source>
        <translation>Stellen Sie „%1“ am Gerät ein: Das Datumsformat des Geräts ist nicht bestätigt.</translation>
    </message>
    <message>
        <source>Modbus TCP needs a network address, not a serial port.</source>
        <translation>Modbus TCP braucht eine Netzwerkadresse, keine serielle Schnittstelle.</translation>
    </message>
    <message>
        <source>The byte order cannot be detected: choose it when you connect</source>
        <translation>Die Bytereihenfolge ist nicht erkennbar: Wählen Sie sie beim Verbinden</translation>
    </message>
    <message>
        <source>“%1” changes how the device is reached, and cannot be set here.</source>
        <translation>„%1“ ändert die Verbindung zum Gerät und lässt sich hier nicht einstellen.</translation>
    </message>
    <message>
        <source>Diagnostic code %1</source>
        <translation>Diagnosecode %1</translation>
    </message>
    <message>
        <source>The device shows details under DIAG, and its operating manual lists the code.</source>
        <translation>Das Gerät zeigt Einzelheiten unter DIAG, und seine Betriebsanleitung erklärt den Code.</translation>
    </message>
    <message>
        <source>%1, port %2</source>
        <translation>%1, Anschluss %2</translation>
    </message>
    <message>
        <source>It still measures, but plan maintenance before it fails.</source>
        <translation>Es wird noch gemessen, aber planen Sie eine Wartung, bevor es zum Ausfall kommt.</translation>
    </message>
    <message>
        <source>It is run outside its limits, which costs accuracy or life. Look at the process.</source>
        <translation>Der Betrieb liegt außerhalb der Grenzen, was Genauigkeit oder Lebensdauer kostet. Prüfen Sie den Prozess.</translation>
    </message>
    <message>
        <source>Somebody is working on it. Wait until that is done.</source>
        <translation>Am Gerät wird gearbeitet. Warten Sie das Ende der Arbeiten ab.</translation>
    </message>
    <message>
        <source>Do not trust its values. Switch what it controls to manual.</source>
        <translation>Verlassen Sie sich nicht auf die Messwerte. Stellen Sie die Regelung auf Handbetrieb.</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Sensor %1</source>
        <translation>Sensor %1</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Meldung</translation>
    </message>
    <message>
        <source>came</source>
        <translation>gekommen</translation>
    </message>
    <message>
        <source>went</source>
        <translation>gegangen</translation>
    </message>
    <message>
        <source>displaced</source>
        <translation>verdrängt</translation>
    </message>
    <message>
        <source>“%1” is not a host name or address.</source>
        <translation>„%1“ ist weder Hostname noch Adresse.</translation>
    </message>
    <message>
        <source>Write it as HOST or HOST:PORT.</source>
        <translation>Schreiben Sie HOST oder HOST:PORT.</translation>
    </message>
    <message>
        <source>%1 refused the connection.</source>
        <translation>%1 hat die Verbindung abgelehnt.</translation>
    </message>
    <message>
        <source>The host is there. Check the port, and that the service is switched on.</source>
        <translation>Der Host ist erreichbar. Prüfen Sie den Port und ob der Dienst eingeschaltet ist.</translation>
    </message>
    <message>
        <source>The host name of %1 is not known.</source>
        <translation>Der Hostname von %1 ist unbekannt.</translation>
    </message>
    <message>
        <source>Check its spelling, or give the IP address.</source>
        <translation>Prüfen Sie die Schreibweise, oder geben Sie die IP-Adresse an.</translation>
    </message>
    <message>
        <source>The connection to %1 timed out.</source>
        <translation>Zeitüberschreitung bei der Verbindung zu %1.</translation>
    </message>
    <message>
        <source>Check the address, the device&apos;s power and any firewall.</source>
        <translation>Prüfen Sie die Adresse, die Versorgung des Geräts und eine etwaige Firewall.</translation>
    </message>
    <message>
        <source>%1 closed the connection.</source>
        <translation>%1 hat die Verbindung beendet.</translation>
    </message>
    <message>
        <source>It may be restarting, or have too many connections.</source>
        <translation>Vielleicht startet das Gerät neu oder hat zu viele Verbindungen.</translation>
    </message>
    <message>
        <source>%1 is unreachable.</source>
        <translation>%1 ist nicht erreichbar.</translation>
    </message>
    <message>
        <source>Check the cable, and that this computer is in the device&apos;s network.</source>
        <translation>Prüfen Sie das Kabel und ob dieser Rechner im Netz des Geräts ist.</translation>
    </message>
    <message>
        <source>The analyzer is in manual mode, which cannot be left over the bus.</source>
        <translation>Der Analysator ist im manuellen Modus, der sich über den Bus nicht verlassen lässt.</translation>
    </message>
    <message>
        <source>Somebody may be working on it. Press MODE on the device, and choose automatic or fieldbus mode.</source>
        <translation>Vielleicht arbeitet jemand daran. Drücken Sie am Gerät MODE und wählen Sie Automatik- oder Feldbusmodus.</translation>
    </message>
    <message>
        <source>Waiting for the device…</source>
        <translation>Warten auf das Gerät…</translation>
    </message>
    <message>
        <source>%1, %2 left</source>
        <translation>%1, noch %2</translation>
    </message>
    <message>
        <source>The analyzer is in fieldbus mode.</source>
        <translation>Der Analysator ist im Feldbusmodus.</translation>
    </message>
    <message>
        <source>The analyzer is in automatic mode.</source>
        <translation>Der Analysator ist im Automatikbetrieb.</translation>
    </message>
    <message>
        <source>The analyzer does not allow this change of mode now.</source>
        <translation>Der Analysator erlaubt diesen Wechsel der Betriebsart gerade nicht.</translation>
    </message>
    <message>
        <source>Look at its display.</source>
        <translation>Prüfen Sie die Anzeige am Gerät.</translation>
    </message>
    <message>
        <source>It is not known how the command ended.</source>
        <translation>Das Ergebnis des Kommandos ist nicht bekannt.</translation>
    </message>
    <message>
        <source>The analyzer has left fieldbus mode.</source>
        <translation>Der Analysator hat den Feldbusmodus verlassen.</translation>
    </message>
    <message>
        <source>The measurement is finished.</source>
        <translation>Die Messung ist beendet.</translation>
    </message>
    <message>
        <source>The calibration is finished.</source>
        <translation>Die Kalibrierung ist beendet.</translation>
    </message>
    <message>
        <source>The cleaning is finished.</source>
        <translation>Die Reinigung ist beendet.</translation>
    </message>
    <message>
        <source>The action was aborted.</source>
        <translation>Die Aktion wurde abgebrochen.</translation>
    </message>
    <message>
        <source>The analyzer reports that the action failed.</source>
        <translation>Der Analysator meldet, dass die Aktion fehlgeschlagen ist.</translation>
    </message>
    <message>
        <source>See its diagnostics.</source>
        <translation>Sehen Sie in seiner Diagnose nach.</translation>
    </message>
    <message>
        <source>The analyzer has stopped.</source>
        <translation>Der Analysator hat angehalten.</translation>
    </message>
    <message>
        <source>Put %1 into fieldbus mode? It stops measuring by itself and waits for commands.</source>
        <translation>%1 in den Feldbusmodus schalten? Er misst dann nicht mehr von selbst und wartet auf Kommandos.</translation>
    </message>
    <message>
        <source>Return %1 to automatic mode, on its old schedule?</source>
        <translation>%1 in den Automatikbetrieb zurückschalten, mit dem alten Zeitplan?</translation>
    </message>
    <message>
        <source>Return %1 to automatic mode, with its schedule starting now?</source>
        <translation>%1 in den Automatikbetrieb zurückschalten, mit einem Zeitplan ab jetzt?</translation>
    </message>
    <message>
        <source>Start a measurement on %1?</source>
        <translation>Eine Messung an %1 starten?</translation>
    </message>
    <message>
        <source>Start a calibration on %1?</source>
        <translation>Eine Kalibrierung an %1 starten?</translation>
    </message>
    <message>
        <source>Start a cleaning on %1?</source>
        <translation>Eine Reinigung an %1 starten?</translation>
    </message>
    <message>
        <source>Abort what %1 is doing?</source>
        <translation>Die laufende Aktion von %1 abbrechen?</translation>
    </message>
    <message>
        <source>%1 is not an analyzer.</source>
        <translation>%1 ist kein Analysator.</translation>
    </message>
    <message>
        <source>The analyzer takes commands only in fieldbus mode.</source>
        <translation>Der Analysator nimmt Kommandos nur im Feldbusmodus an.</translation>
    </message>
    <message>
        <source>Put it into fieldbus mode first.</source>
        <translation>Schalten Sie ihn zuerst in den Feldbusmodus.</translation>
    </message>
    <message>
        <source>The analyzer is busy: %1.</source>
        <translation>Der Analysator ist beschäftigt: %1.</translation>
    </message>
    <message>
        <source>Wait for the end, or abort it.</source>
        <translation>Warten Sie das Ende ab, oder brechen Sie ab.</translation>
    </message>
    <message>
        <source>%1 is in fieldbus mode. It measures nothing until it gets a command or is returned to automatic mode.</source>
        <translation>%1 ist im Feldbusmodus. Er misst nichts, bis er ein Kommando erhält oder in den Automatikbetrieb zurückkehrt.</translation>
    </message>
    <message>
        <source>The device accepted the command, but shows no sign of carrying it out.</source>
        <translation>Das Gerät hat das Kommando angenommen, führt es aber nicht erkennbar aus.</translation>
    </message>
    <message>
        <source>The command&apos;s reply was lost, and the device shows no sign of carrying it out.</source>
        <translation>Die Antwort auf das Kommando ging verloren, und das Gerät führt es nicht erkennbar aus.</translation>
    </message>
    <message>
        <source>It was not sent again. Look at the device before you repeat it.</source>
        <translation>Es wurde nicht erneut gesendet. Sehen Sie am Gerät nach, bevor Sie es wiederholen.</translation>
    </message>
    <message>
        <source>Sending the command…</source>
        <translation>Kommando wird gesendet…</translation>
    </message>
    <message>
        <source>Lackmus no longer follows the command. The device goes on with it.</source>
        <translation>Lackmus verfolgt das Kommando nicht mehr. Das Gerät führt es weiter aus.</translation>
    </message>
    <message>
        <source>Unless another master polls it, %1 will show S969 (Modbus watchdog) after %2 s. The next request clears it.</source>
        <translation>Fragt kein anderer Master ab, meldet %1 nach %2 s S969 (Modbus-Überwachung). Die nächste Anfrage nimmt die Meldung zurück.</translation>
    </message>
    <message>
        <source>%1 is not a sampler.</source>
        <translation>%1 ist kein Probenehmer.</translation>
    </message>
    <message>
        <source>This sampler always doses %1.</source>
        <translation>Dieser Probenehmer dosiert immer %1.</translation>
    </message>
    <message>
        <source>Give no volume.</source>
        <translation>Geben Sie kein Volumen an.</translation>
    </message>
    <message>
        <source>Give the volume of the sample.</source>
        <translation>Geben Sie das Volumen der Probe an.</translation>
    </message>
    <message>
        <source>%1 does not fit: bottle %2 takes from 1 to %3.</source>
        <translation>%1 passt nicht: Flasche %2 nimmt 1 bis %3 auf.</translation>
    </message>
    <message>
        <source>The sample is taken.</source>
        <translation>Die Probe wurde entnommen.</translation>
    </message>
    <message>
        <source>The sampler reports that sampling failed.</source>
        <translation>Der Probenehmer meldet, dass die Probenahme fehlgeschlagen ist.</translation>
    </message>
    <message>
        <source>The sampler has stopped without reporting a result.</source>
        <translation>Der Probenehmer hat angehalten, ohne ein Ergebnis zu melden.</translation>
    </message>
    <message>
        <source>Look at the bottle.</source>
        <translation>Kontrollieren Sie die Flasche.</translation>
    </message>
    <message>
        <source>Take a sample of %1 into bottle %2 of %3?</source>
        <translation>Eine Probe von %1 in Flasche %2 von %3 nehmen?</translation>
    </message>
    <message>
        <source>Stop the sampling on %1?</source>
        <translation>Die Probenahme von %1 anhalten?</translation>
    </message>
    <message>
        <source>This sampler has the bottles 1 to %1.</source>
        <translation>Dieser Probenehmer hat die Flaschen 1 bis %1.</translation>
    </message>
    <message>
        <source>The sampler is busy: %1.</source>
        <translation>Der Probenehmer ist beschäftigt: %1.</translation>
    </message>
    <message>
        <source>The sampler has stopped.</source>
        <translation>Der Probenehmer hat angehalten.</translation>
    </message>
    <message>
        <source>Diagnostic logbook</source>
        <translation>Diagnoselogbuch</translation>
    </message>
    <message>
        <source>Configuration logbook</source>
        <translation>Bedienlogbuch</translation>
    </message>
    <message>
        <source>Version logbook</source>
        <translation>Versionslogbuch</translation>
    </message>
    <message>
        <source>Hardware version logbook</source>
        <translation>Hardware-Versionslogbuch</translation>
    </message>
    <message>
        <source>Data logbook %1</source>
        <translation>Datenlogbuch %1</translation>
    </message>
    <message>
        <source>Heartbeat report</source>
        <translation>Heartbeat-Bericht</translation>
    </message>
    <message>
        <source>The file is larger than %1 MiB.</source>
        <translation>Die Datei ist größer als %1 MiB.</translation>
    </message>
    <message>
        <source>The server points to another host, %1. Lackmus does not follow.</source>
        <translation>Der Server verweist auf einen anderen Host, %1. Lackmus folgt dem nicht.</translation>
    </message>
    <message>
        <source>The server redirects without end.</source>
        <translation>Der Server leitet endlos weiter.</translation>
    </message>
    <message>
        <source>The web server did not accept the login.</source>
        <translation>Der Webserver hat die Anmeldung nicht angenommen.</translation>
    </message>
    <message>
        <source>The web server asks for a login.</source>
        <translation>Der Webserver verlangt eine Anmeldung.</translation>
    </message>
    <message>
        <source>The web server answered with status %1.</source>
        <translation>Der Webserver hat mit Status %1 geantwortet.</translation>
    </message>
    <message>
        <source>The web server does not have %1.</source>
        <translation>%1 gibt es auf dem Webserver nicht.</translation>
    </message>
    <message>
        <source>This logbook may not be set up on the device.</source>
        <translation>Vielleicht ist dieses Logbuch am Gerät nicht eingerichtet.</translation>
    </message>
    <message>
        <source>The network connection is up. Check the unit id, whether it uses Modbus TCP or RTU, and the line behind a gateway.</source>
        <translation>Die Netzwerkverbindung steht. Prüfen Sie die Unit-ID, das Protokoll (Modbus TCP oder RTU) und die Leitung hinter einem Gateway.</translation>
    </message>
    <message>
        <source>It does not permit this value, or not now.</source>
        <translation>Dieser Wert ist nicht oder derzeit nicht zulässig.</translation>
    </message>
    <message>
        <source>The gateway gets no reply from the device.</source>
        <translation>Das Gateway erhält keine Antwort vom Gerät.</translation>
    </message>
    <message>
        <source>Check the address, and the line behind the gateway.</source>
        <translation>Prüfen Sie die Adresse und die Leitung hinter dem Gateway.</translation>
    </message>
    <message>
        <source>A reply from %1 was cut short or is not Modbus TCP.</source>
        <translation>Eine Antwort von %1 war unvollständig oder ist kein Modbus TCP.</translation>
    </message>
    <message>
        <source>If this is a serial device server, choose RTU through a gateway.</source>
        <translation>Ist das ein serieller Geräteserver, wählen Sie RTU über ein Gateway.</translation>
    </message>
    <message>
        <source>Give one condition for each repetition.</source>
        <translation>Geben Sie für jede Wiederholung eine Bedingung an.</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>A quotation mark in line %1 is never closed.</source>
        <translation>Ein Anführungszeichen in Zeile %1 wird nie geschlossen.</translation>
    </message>
    <message>
        <source>This is not a text file.</source>
        <translation>Das ist keine Textdatei.</translation>
    </message>
    <message>
        <source>The table has more than %1 columns.</source>
        <translation>Die Tabelle hat mehr als %1 Spalten.</translation>
    </message>
    <message>
        <source>No message.</source>
        <translation>Keine Meldung.</translation>
    </message>
    <message>
        <source>Came and went while connected</source>
        <translation>Gekommen und gegangen seit dem Verbinden</translation>
    </message>
    <message>
        <source>Diagnostics</source>
        <translation>Diagnose</translation>
    </message>
    <message>
        <source>Communication</source>
        <translation>Kommunikation</translation>
    </message>
    <message>
        <source>Update the counters</source>
        <translation>Zähler aktualisieren</translation>
    </message>
    <message>
        <source>Loop test</source>
        <translation>Schleifentest</translation>
    </message>
    <message>
        <source>Last cleared: %1</source>
        <translation>Zuletzt gegangen: %1</translation>
    </message>
    <message>
        <source>This acts on the plant.</source>
        <translation>Das greift in die Anlage ein.</translation>
    </message>
    <message>
        <source>Fieldbus mode</source>
        <translation>Feldbusmodus</translation>
    </message>
    <message>
        <source>Continue automatic</source>
        <translation>Automatik fortsetzen</translation>
    </message>
    <message>
        <source>Restart automatic</source>
        <translation>Automatik neu starten</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Messen</translation>
    </message>
    <message>
        <source>Clean</source>
        <translation>Reinigen</translation>
    </message>
    <message>
        <source>Abort the action</source>
        <translation>Aktion abbrechen</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Betriebsart</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Aktion</translation>
    </message>
    <message>
        <source>Take a sample</source>
        <translation>Probe nehmen</translation>
    </message>
    <message>
        <source>Bottle</source>
        <translation>Flasche</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
    <message>
        <source>Manual sampling</source>
        <translation>Manuelle Probenahme</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>Save as .dat…</source>
        <translation>Als .dat speichern…</translation>
    </message>
    <message>
        <source>The logbooks come from the device&apos;s web server, over Ethernet. Give its address, choose one and download it.</source>
        <translation>Die Logbücher kommen über Ethernet vom Webserver des Geräts. Geben Sie seine Adresse an, wählen Sie eines und laden Sie es herunter.</translation>
    </message>
    <message>
        <source>Host, or host:port</source>
        <translation>Host oder Host:Port</translation>
    </message>
    <message>
        <source>Web server</source>
        <translation>Webserver</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>Herunterladen</translation>
    </message>
    <message>
        <source>This logbook is empty.</source>
        <translation>Dieses Logbuch ist leer.</translation>
    </message>
    <message>
        <source>Lackmus does not store the login. It is sent unencrypted.</source>
        <translation>Lackmus speichert die Anmeldedaten nicht. Sie werden unverschlüsselt übertragen.</translation>
    </message>
    <message>
        <source>Not assigned: %1</source>
        <translation>Nicht zugeordnet: %1</translation>
    </message>
    <message>
        <source>Analyzer</source>
        <translation>Analysator</translation>
    </message>
    <message>
        <source>Sampler</source>
        <translation>Probenehmer</translation>
    </message>
    <message>
        <source>No sensor found so far. The channels are checked after connecting, and then every five minutes.</source>
        <translation>Bisher kein Sensor gefunden. Die Kanäle werden nach dem Verbinden geprüft, dann alle fünf Minuten.</translation>
    </message>
    <message>
        <source>Sensors</source>
        <translation>Sensoren</translation>
    </message>
    <message>
        <source>Continue anyway?</source>
        <translation>Trotzdem fortfahren?</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>Verbindung</translation>
    </message>
    <message>
        <source>Host</source>
        <translation>Host</translation>
    </message>
    <message>
        <source>Byte order</source>
        <translation>Bytereihenfolge</translation>
    </message>
    <message>
        <source>Serial: Modbus RTU</source>
        <translation>Seriell: Modbus RTU</translation>
    </message>
    <message>
        <source>Serial: Modbus ASCII</source>
        <translation>Seriell: Modbus ASCII</translation>
    </message>
    <message>
        <source>Network: Modbus TCP</source>
        <translation>Netzwerk: Modbus TCP</translation>
    </message>
    <message>
        <source>Network: RTU through a gateway</source>
        <translation>Netzwerk: RTU über ein Gateway</translation>
    </message>
    <message>
        <source>Factory setting</source>
        <translation>Werkseinstellung</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>No reply at any factory setting (%1).</source>
        <translation>Keine Antwort bei den Werkseinstellungen (%1).</translation>
    </message>
    <message>
        <source>The Modbus counters are as of their last update.</source>
        <translation>Die Modbus-Zähler zeigen den Stand ihrer letzten Aktualisierung.</translation>
    </message>
    <message>
        <source>Left out: %1 (%2)</source>
        <translation>Ausgelassen: %1 (%2)</translation>
    </message>
    <message>
        <source>The state before is saved as %1.</source>
        <translation>Der vorherige Zustand ist als %1 gespeichert.</translation>
    </message>
    <message>
        <source>Name a file.</source>
        <translation>Geben Sie eine Datei an.</translation>
    </message>
    <message>
        <source>A JUMO 2025xx that is set to J-Bus numbers each register one higher.</source>
        <translation>Ein JUMO 2025xx, der auf J-Bus steht, zählt jedes Register um eins höher.</translation>
    </message>
    <message>
        <source>Save a device&apos;s settings as a JSON file.</source>
        <translation>Die Einstellungen eines Geräts als JSON-Datei sichern.</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Not restored</source>
        <translation>Nicht zurückgespielt</translation>
    </message>
    <message>
        <source>There are no differences.</source>
        <translation>Es gibt keine Unterschiede.</translation>
    </message>
    <message>
        <source>unknown to this version</source>
        <translation>dieser Version unbekannt</translation>
    </message>
    <message>
        <source>Show how a backup differs from a device, or from another backup.</source>
        <translation>Zeigen, worin sich eine Sicherung von einem Gerät oder einer anderen Sicherung unterscheidet.</translation>
    </message>
    <message>
        <source>Highest address</source>
        <translation>Höchste Adresse</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>The built-in types, as a table for the manual.</source>
        <translation>Die mitgelieferten Typen als Tabelle für das Handbuch.</translation>
    </message>
    <message>
        <source>Take the old sensor off the line, connect the new one, and press Enter.</source>
        <translation>Nehmen Sie den alten Sensor von der Leitung, schließen Sie den neuen an und drücken Sie die Eingabetaste.</translation>
    </message>
    <message>
        <source>With --yes, name the new sensor with --serial.</source>
        <translation>Mit --yes müssen Sie den neuen Sensor mit --serial nennen.</translation>
    </message>
    <message>
        <source>Otherwise a sensor that is in service might be taken for it.</source>
        <translation>Sonst könnte ein Sensor, der in Betrieb ist, für den neuen gehalten werden.</translation>
    </message>
    <message>
        <source>Looking for the new sensor…</source>
        <translation>Der neue Sensor wird gesucht…</translation>
    </message>
    <message>
        <source>From the backup of %1.</source>
        <translation>Aus der Sicherung von %1.</translation>
    </message>
    <message>
        <source>The new sensor has the old one&apos;s settings. Calibrate it next.</source>
        <translation>Der neue Sensor hat die Einstellungen des alten. Kalibrieren Sie ihn als Nächstes.</translation>
    </message>
    <message>
        <source>Give a new sensor the settings and the address of the old one, or of its backup.</source>
        <translation>Einem neuen Sensor Einstellungen und Adresse des alten oder seiner Sicherung geben.</translation>
    </message>
    <message>
        <source>The new sensor&apos;s serial number.</source>
        <translation>Die Seriennummer des neuen Sensors.</translation>
    </message>
    <message>
        <source>Restoring again writes what is left.</source>
        <translation>Erneutes Zurückspielen schreibt den Rest.</translation>
    </message>
    <message>
        <source>The device holds these values already.</source>
        <translation>Das Gerät hat diese Werte bereits.</translation>
    </message>
    <message>
        <source>Written and read back: %1 of %2.</source>
        <translation>Geschrieben und zurückgelesen: %1 von %2.</translation>
    </message>
    <message>
        <source>Write the settings in which a backup differs from the device.</source>
        <translation>Die Einstellungen schreiben, in denen eine Sicherung vom Gerät abweicht.</translation>
    </message>
    <message>
        <source>Check, write and read back settings. It follows a device to a new address.</source>
        <translation>Einstellungen prüfen, schreiben und zurücklesen. Folgt einem Gerät an eine neue Adresse.</translation>
    </message>
    <message>
        <source>Block all writes.</source>
        <translation>Alle Schreibzugriffe sperren.</translation>
    </message>
    <message>
        <source>Choose with --device: %1.</source>
        <translation>Wählen Sie mit --device: %1.</translation>
    </message>
    <message>
        <source>Swap in a new sensor</source>
        <translation>Neuen Sensor einsetzen</translation>
    </message>
    <message>
        <source>These are different types of device: %1 and %2.</source>
        <translation>Das sind verschiedene Gerätetypen: %1 und %2.</translation>
    </message>
    <message>
        <source>(missing)</source>
        <translation>(fehlt)</translation>
    </message>
    <message>
        <source>Entry %1 needs a key, and a number or a text as its value.</source>
        <translation>Eintrag %1 braucht einen Schlüssel und als Wert eine Zahl oder einen Text.</translation>
    </message>
    <message>
        <source>It is damaged near line %1 (%2).</source>
        <translation>Die Datei ist bei Zeile %1 beschädigt (%2).</translation>
    </message>
    <message>
        <source>It is not a Lackmus backup.</source>
        <translation>Die Datei ist keine Lackmus-Sicherung.</translation>
    </message>
    <message>
        <source>This device takes its line settings from its own menu.</source>
        <translation>Die Leitungseinstellungen dieses Geräts werden in seinem Menü gesetzt.</translation>
    </message>
    <message>
        <source>This device takes its address from its own menu or switches.</source>
        <translation>Die Adresse dieses Geräts wird in seinem Menü oder an seinen Schaltern eingestellt.</translation>
    </message>
    <message>
        <source>Another device answers there: %1.</source>
        <translation>Dort antwortet ein anderes Gerät: %1.</translation>
    </message>
    <message>
        <source>Choose a free address.</source>
        <translation>Wählen Sie eine freie Adresse.</translation>
    </message>
    <message>
        <source>The device has not answered since the write.</source>
        <translation>Das Gerät hat seit dem Schreiben nicht geantwortet.</translation>
    </message>
    <message>
        <source>Over a network, Lackmus cannot follow a device to another baud rate or format.</source>
        <translation>Über ein Netzwerk kann Lackmus einem Gerät nicht zu einer anderen Baudrate oder einem anderen Format folgen.</translation>
    </message>
    <message>
        <source>Connect to it with a serial adapter.</source>
        <translation>Verbinden Sie sich über einen seriellen Adapter mit ihm.</translation>
    </message>
    <message>
        <source>The address must lie between 1 and %1.</source>
        <translation>Die Adresse muss zwischen 1 und %1 liegen.</translation>
    </message>
    <message>
        <source>It is at one of these: %1; or %2. Check its power and the cable, then try both.</source>
        <translation>Das Gerät hat eine dieser Einstellungen: %1; oder %2. Prüfen Sie Versorgung und Kabel, und versuchen Sie dann beide.</translation>
    </message>
    <message>
        <source>It last answered at: %1.</source>
        <translation>Letzte Antwort unter: %1.</translation>
    </message>
    <message>
        <source>It answers at: %1.</source>
        <translation>Das Gerät antwortet unter: %1.</translation>
    </message>
    <message>
        <source>It has stored the new settings, and will use them after a restart: %1.</source>
        <translation>Es hat die neuen Einstellungen gespeichert und verwendet sie nach einem Neustart: %1.</translation>
    </message>
    <message>
        <source>A PLC or controller that talks to this device loses it until it gets the same settings.</source>
        <translation>Eine SPS oder ein Regler erreicht dieses Gerät erst wieder, wenn dort dasselbe eingestellt ist.</translation>
    </message>
    <message>
        <source>The old sensor is still connected.</source>
        <translation>Der alte Sensor ist noch angeschlossen.</translation>
    </message>
    <message>
        <source>Take it off the line, and connect the new one.</source>
        <translation>Nehmen Sie ihn von der Leitung und schließen Sie den neuen an.</translation>
    </message>
    <message>
        <source>The sensor that was found has the serial number %1.</source>
        <translation>Der gefundene Sensor hat die Seriennummer %1.</translation>
    </message>
    <message>
        <source>No new sensor answers.</source>
        <translation>Kein neuer Sensor antwortet.</translation>
    </message>
    <message>
        <source>Check its power and its plug. If it has been in use before, give its address.</source>
        <translation>Prüfen Sie Versorgung und Stecker. War er schon in Gebrauch, geben Sie seine Adresse an.</translation>
    </message>
    <message>
        <source>Set it there, and restore the backup.</source>
        <translation>Stellen Sie sie dort ein und spielen Sie die Sicherung zurück.</translation>
    </message>
    <message>
        <source>the device lacks it</source>
        <translation>im Gerät nicht vorhanden</translation>
    </message>
    <message>
        <source>the file has no value for it</source>
        <translation>kein Wert in der Datei</translation>
    </message>
    <message>
        <source>All is written, but the last comparison did not finish.</source>
        <translation>Alles ist geschrieben, aber der abschließende Vergleich wurde nicht beendet.</translation>
    </message>
    <message>
        <source>These have changed meanwhile: %1.</source>
        <translation>Inzwischen geändert: %1.</translation>
    </message>
    <message>
        <source>Restore again.</source>
        <translation>Spielen Sie die Sicherung erneut zurück.</translation>
    </message>
    <message>
        <source>a date, to be set on the device</source>
        <translation>ein Datum, am Gerät einzustellen</translation>
    </message>
    <message>
        <source>a calibration result</source>
        <translation>ein Kalibrierergebnis</translation>
    </message>
    <message>
        <source>a bus setting</source>
        <translation>eine Buseinstellung</translation>
    </message>
    <message>
        <source>belongs to that one device</source>
        <translation>gilt nur für dieses Gerät</translation>
    </message>
    <message>
        <source>the access code</source>
        <translation>der Zugangscode</translation>
    </message>
    <message>
        <source>read-only</source>
        <translation>nur lesbar</translation>
    </message>
    <message>
        <source>a command</source>
        <translation>ein Kommando</translation>
    </message>
    <message>
        <source>A restore leaves out calibration results, bus settings, counters, commands and the access code.</source>
        <translation>Beim Zurückspielen bleiben Kalibrierergebnisse, Buseinstellungen, Zähler, Kommandos und der Zugangscode unberührt.</translation>
    </message>
    <message>
        <source>The present state cannot be saved, so nothing is written.</source>
        <translation>Der jetzige Zustand lässt sich nicht sichern, daher wird nichts geschrieben.</translation>
    </message>
    <message>
        <source>This would leave “%1” at %2, outside its range.</source>
        <translation>Damit läge „%1“ mit %2 außerhalb seines Bereichs.</translation>
    </message>
    <message>
        <source>Change it too.</source>
        <translation>Ändern Sie auch diesen Wert.</translation>
    </message>
    <message>
        <source>It holds %1.</source>
        <translation>Im Gerät steht %1.</translation>
    </message>
    <message>
        <source>This forces an output, whatever the process does.</source>
        <translation>Damit wird ein Ausgang unabhängig vom Prozess fest gesetzt.</translation>
    </message>
    <message>
        <source>This replaces a result of calibrating.</source>
        <translation>Das ersetzt ein Kalibrierergebnis.</translation>
    </message>
    <message>
        <source>not written</source>
        <translation>nicht geschrieben</translation>
    </message>
    <message>
        <source>written</source>
        <translation>geschrieben</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>fehlgeschlagen</translation>
    </message>
    <message>
        <source>“%1” belongs to a type that is only assumed.</source>
        <translation>„%1“ gehört zu einem Gerätetyp, der nur vermutet wird.</translation>
    </message>
    <message>
        <source>Choose the device&apos;s type first.</source>
        <translation>Wählen Sie zuerst den Gerätetyp.</translation>
    </message>
    <message>
        <source>The limit “%1” is not known.</source>
        <translation>Die Grenze „%1“ ist nicht bekannt.</translation>
    </message>
    <message>
        <source>That depends on: %1.</source>
        <translation>Das hängt ab von: %1.</translation>
    </message>
    <message>
        <source>digits up to %1</source>
        <translation>Ziffern bis %1</translation>
    </message>
    <message>
        <source>up to %1 bytes</source>
        <translation>bis %1 Byte</translation>
    </message>
    <message>
        <source>choice</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>New value</source>
        <translation>Neuer Wert</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>Factory</source>
        <translation>Ab Werk</translation>
    </message>
    <message>
        <source>(empty)</source>
        <translation>(leer)</translation>
    </message>
    <message>
        <source>The registers do not tell which input this device has. Lackmus assumes %1.</source>
        <translation>Aus den Registern geht nicht hervor, welchen Eingang dieses Gerät hat. Lackmus nimmt %1 an.</translation>
    </message>
    <message>
        <source>“%1” moves the device, and is changed in a step of its own.</source>
        <translation>„%1“ ändert die Verbindung zum Gerät und wird in einem eigenen Schritt geschrieben.</translation>
    </message>
    <message>
        <source>The profile names no alarms.</source>
        <translation>Das Profil nennt keine Alarme.</translation>
    </message>
    <message>
        <source>This connection is read-only.</source>
        <translation>Über diese Verbindung wird nur gelesen.</translation>
    </message>
    <message>
        <source>Not a valid code</source>
        <translation>Kein gültiger Code</translation>
    </message>
    <message>
        <source>It must have four digits, none higher than in %1.</source>
        <translation>Es müssen vier Ziffern sein, keine höher als in %1.</translation>
    </message>
    <message>
        <source>The id “%1” may hold only lower-case letters, digits and “-”.</source>
        <translation>Die ID „%1“ darf nur Kleinbuchstaben, Ziffern und „-“ enthalten.</translation>
    </message>
    <message>
        <source>Another profile has the id “%1”.</source>
        <translation>Ein anderes Profil hat die ID „%1“.</translation>
    </message>
    <message>
        <source>“%1” is for built-in profiles only.</source>
        <translation>„%1“ gibt es nur in mitgelieferten Profilen.</translation>
    </message>
    <message>
        <source>Name at least one value.</source>
        <translation>Nennen Sie mindestens einen Wert.</translation>
    </message>
    <message>
        <source>The file is nested too deeply, or repeats too much.</source>
        <translation>Die Datei ist zu tief verschachtelt oder wiederholt zu viel.</translation>
    </message>
    <message>
        <source>A file describes %1 models at most.</source>
        <translation>Eine Datei beschreibt höchstens %1 Modelle.</translation>
    </message>
    <message>
        <source>Only a read-only bool, u16 or bits can be a part of a register.</source>
        <translation>Nur ein schreibgeschütztes bool, u16 oder bits kann Teil eines Registers sein.</translation>
    </message>
    <message>
        <source>“%1” is longer than one write may be.</source>
        <translation>„%1“ ist länger, als ein Schreibzugriff sein darf.</translation>
    </message>
    <message>
        <source>No value fits between “min” and “max”.</source>
        <translation>Zwischen „min“ und „max“ passt kein Wert.</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>Sicherungen</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>Unterschiede</translation>
    </message>
    <message>
        <source>Save a backup…</source>
        <translation>Sicherung speichern…</translation>
    </message>
    <message>
        <source>Reads all settings into a file.</source>
        <translation>Liest alle Einstellungen in eine Datei.</translation>
    </message>
    <message>
        <source>Compare with a backup…</source>
        <translation>Mit Sicherung vergleichen…</translation>
    </message>
    <message>
        <source>Shows what has changed since. Nothing is written.</source>
        <translation>Zeigt, was sich seitdem geändert hat. Es wird nichts geschrieben.</translation>
    </message>
    <message>
        <source>Compare two backups…</source>
        <translation>Zwei Sicherungen vergleichen…</translation>
    </message>
    <message>
        <source>Restore a backup…</source>
        <translation>Sicherung zurückspielen…</translation>
    </message>
    <message>
        <source>Shows the differences, asks, and writes only those.</source>
        <translation>Zeigt die Unterschiede, fragt nach und schreibt nur diese.</translation>
    </message>
    <message>
        <source>Replace a sensor…</source>
        <translation>Sensor tauschen…</translation>
    </message>
    <message>
        <source>Gives a new sensor the old one&apos;s settings and address, and leads on to calibration.</source>
        <translation>Gibt einem neuen Sensor Einstellungen und Adresse des alten und führt weiter zur Kalibrierung.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message>
        <source>Open a backup</source>
        <translation>Sicherung öffnen</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>Sicherung</translation>
    </message>
    <message>
        <source>Open the first backup</source>
        <translation>Erste Sicherung öffnen</translation>
    </message>
    <message>
        <source>Open the second backup</source>
        <translation>Zweite Sicherung öffnen</translation>
    </message>
    <message>
        <source>First backup</source>
        <translation>Erste Sicherung</translation>
    </message>
    <message>
        <source>Second backup</source>
        <translation>Zweite Sicherung</translation>
    </message>
    <message>
        <source>Differences: %1</source>
        <translation>Unterschiede: %1</translation>
    </message>
    <message>
        <source>Step 1 of 3: the old sensor&apos;s settings</source>
        <translation>Schritt 1 von 3: die Einstellungen des alten Sensors</translation>
    </message>
    <message>
        <source>Where do the settings come from? If the old sensor is dead, or the new one is connected already, take a backup.</source>
        <translation>Woher kommen die Einstellungen? Ist der alte Sensor defekt oder der neue schon angeschlossen, nehmen Sie eine Sicherung.</translation>
    </message>
    <message>
        <source>Source of the settings</source>
        <translation>Quelle der Einstellungen</translation>
    </message>
    <message>
        <source>Read them now from %1</source>
        <translation>Jetzt auslesen aus %1</translation>
    </message>
    <message>
        <source>Last backup of %1</source>
        <translation>Letzte Sicherung von %1</translation>
    </message>
    <message>
        <source>Another backup file…</source>
        <translation>Eine andere Sicherungsdatei…</translation>
    </message>
    <message>
        <source>Find automatically</source>
        <translation>Automatisch suchen</translation>
    </message>
    <message>
        <source>Present address of the new sensor</source>
        <translation>Jetzige Adresse des neuen Sensors</translation>
    </message>
    <message>
        <source>Step 2 of 3: swap the sensors</source>
        <translation>Schritt 2 von 3: Sensoren tauschen</translation>
    </message>
    <message>
        <source>Take the old sensor off the line, and connect the new one.</source>
        <translation>Nehmen Sie den alten Sensor von der Leitung und schließen Sie den neuen an.</translation>
    </message>
    <message>
        <source>Find the new sensor</source>
        <translation>Neuen Sensor suchen</translation>
    </message>
    <message>
        <source>Step 3 of 3: transfer the settings</source>
        <translation>Schritt 3 von 3: Einstellungen übertragen</translation>
    </message>
    <message>
        <source>Calibrate it now</source>
        <translation>Jetzt kalibrieren</translation>
    </message>
    <message>
        <source>A calibration is running.</source>
        <translation>Eine Kalibrierung läuft.</translation>
    </message>
    <message>
        <source>Finish or abort it first.</source>
        <translation>Beenden Sie sie zuerst oder brechen Sie sie ab.</translation>
    </message>
    <message>
        <source>Address and line of %1</source>
        <translation>Adresse und Leitung von %1</translation>
    </message>
    <message>
        <source>Lackmus checks that nothing else answers there, writes, and finds the device again.</source>
        <translation>Lackmus prüft, ob dort kein anderes Gerät antwortet, schreibt die Einstellung und verbindet sich neu.</translation>
    </message>
    <message>
        <source>Move to: %1</source>
        <translation>Umstellen auf: %1</translation>
    </message>
    <message>
        <source>Checking, writing, and finding it again…</source>
        <translation>Prüfen, schreiben und neu verbinden…</translation>
    </message>
    <message>
        <source>register %1</source>
        <translation>Register %1</translation>
    </message>
    <message>
        <source>The manual gives no range.</source>
        <translation>Die Anleitung nennt keinen Bereich.</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Gruppen</translation>
    </message>
    <message>
        <source>Search by name, key or register (0x10)</source>
        <translation>Nach Name, Schlüssel oder Register (0x10) suchen</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suche</translation>
    </message>
    <message>
        <source>Address and line…</source>
        <translation>Adresse und Leitung…</translation>
    </message>
    <message>
        <source>Discard changes</source>
        <translation>Änderungen verwerfen</translation>
    </message>
    <message>
        <source>Write changes…</source>
        <translation>Änderungen schreiben…</translation>
    </message>
    <message>
        <source>No parameter matches.</source>
        <translation>Kein Parameter passt dazu.</translation>
    </message>
    <message>
        <source>Click a row to give it a new value. Nothing is written until you confirm the changes.</source>
        <translation>Klicken Sie auf eine Zeile, um einen neuen Wert einzugeben. Geschrieben wird erst, wenn Sie die Änderungen bestätigen.</translation>
    </message>
    <message>
        <source>Changes: %1</source>
        <translation>Änderungen: %1</translation>
    </message>
    <message>
        <source>Old value</source>
        <translation>Alter Wert</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>Schreiben</translation>
    </message>
    <message>
        <source>Writing and reading back…</source>
        <translation>Schreiben und zurücklesen…</translation>
    </message>
    <message>
        <source>left out: %1</source>
        <translation>ausgelassen: %1</translation>
    </message>
    <message>
        <source>Address and line</source>
        <translation>Adresse und Leitung</translation>
    </message>
    <message>
        <source>Choose what its nameplate says. Until then, the settings of the input are not written.</source>
        <translation>Wählen Sie, was auf dem Typenschild steht. Bis dahin werden die Einstellungen des Eingangs nicht geschrieben.</translation>
    </message>
    <message>
        <source>%1 has changes that are not written.</source>
        <translation>%1 hat noch nicht geschriebene Änderungen.</translation>
    </message>
    <message>
        <source>Read only on this line</source>
        <translation>Auf dieser Leitung nur lesen</translation>
    </message>
    <message>
        <source>Read only: block all writes</source>
        <translation>Nur lesen: alle Schreibzugriffe sperren</translation>
    </message>
    <message>
        <source>Register numbers</source>
        <translation>Registernummern</translation>
    </message>
    <message>
        <source>Calibrate a simulated pH sensor, and look at a simulated plant with every type of device. No hardware is needed.</source>
        <translation>Kalibrieren Sie einen simulierten pH-Sensor und sehen Sie sich eine simulierte Anlage mit allen Gerätetypen an. Hardware ist nicht nötig.</translation>
    </message>
    <message>
        <source>Profiles of your own that cannot be used: %1</source>
        <translation>Eigene Profile, die nicht verwendbar sind: %1</translation>
    </message>
    <message>
        <source>Stopping…</source>
        <translation>Wird angehalten…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>Bit %1</source>
        <translation>Bit %1</translation>
    </message>
    <message>
        <source>Checking the line…</source>
        <translation>Die Leitung wird geprüft…</translation>
    </message>
    <message>
        <source>The line is healthy.</source>
        <translation>Die Leitung ist in Ordnung.</translation>
    </message>
    <message>
        <source>Test a line, and name the likely cause of trouble. Nothing is written.</source>
        <translation>Eine Leitung prüfen und die wahrscheinliche Fehlerursache nennen. Es wird nichts geschrieben.</translation>
    </message>
    <message>
        <source>Listening at %1. Nothing is sent.</source>
        <translation>Mithören bei %1. Es wird nichts gesendet.</translation>
    </message>
    <message>
        <source>Decode another master&apos;s traffic, until Ctrl-C. Nothing is sent.</source>
        <translation>Den Busverkehr eines anderen Masters dekodieren, bis Strg+C. Es wird nichts gesendet.</translation>
    </message>
    <message>
        <source>Stop after this many frames.</source>
        <translation>Nach so vielen Telegrammen aufhören.</translation>
    </message>
    <message>
        <source>Stop after this time.</source>
        <translation>Nach dieser Zeit aufhören.</translation>
    </message>
    <message>
        <source>Read any registers of any device, and show them as integers, floats and text.</source>
        <translation>Beliebige Register eines beliebigen Geräts lesen und als Ganzzahl, Gleitkommazahl und Text zeigen.</translation>
    </message>
    <message>
        <source>Input registers, in place of holding registers.</source>
        <translation>Input-Register statt Holding-Register.</translation>
    </message>
    <message>
        <source>About %1 left</source>
        <translation>Noch etwa %1</translation>
    </message>
    <message>
        <source>--insist sends anyway.</source>
        <translation>--insist sendet trotzdem.</translation>
    </message>
    <message>
        <source>At the unlikely settings only the usual addresses were tried. --all tries every one.</source>
        <translation>Bei den unwahrscheinlichen Einstellungen wurden nur die üblichen Adressen versucht. --all versucht alle.</translation>
    </message>
    <message>
        <source>No device answers.</source>
        <translation>Kein Gerät antwortet.</translation>
    </message>
    <message>
        <source>Try --thorough, or “lackmus-cli check”.</source>
        <translation>Versuchen Sie --thorough oder „lackmus-cli check“.</translation>
    </message>
    <message>
        <source>Find the devices on a line. Nothing is written.</source>
        <translation>Die Geräte an einer Leitung finden. Es wird nichts geschrieben.</translation>
    </message>
    <message>
        <source>Only these addresses. Default: 1-254.</source>
        <translation>Nur diese Adressen. Vorgabe: 1-254.</translation>
    </message>
    <message>
        <source>Wait for a reply at every address.</source>
        <translation>An jeder Adresse auf Antwort warten.</translation>
    </message>
    <message>
        <source>Stop at the first device.</source>
        <translation>Beim ersten Gerät aufhören.</translation>
    </message>
    <message>
        <source>Try every address at every setting, even after a find.</source>
        <translation>Jede Adresse bei jeder Einstellung versuchen, auch nach einem Treffer.</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Wertigkeit</translation>
    </message>
    <message>
        <source>Switch</source>
        <translation>Schalter</translation>
    </message>
    <message>
        <source>Address switches</source>
        <translation>Adressschalter</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Pin</translation>
    </message>
    <message>
        <source>Adapter</source>
        <translation>Adapter</translation>
    </message>
    <message>
        <source>Termination</source>
        <translation>Abschlusswiderstand</translation>
    </message>
    <message>
        <source>From the manual</source>
        <translation>Aus der Anleitung</translation>
    </message>
    <message>
        <source>Usual RS-485 practice</source>
        <translation>Übliche RS-485-Praxis</translation>
    </message>
    <message>
        <source>The manual describes no LEDs.</source>
        <translation>Die Anleitung beschreibt keine LEDs.</translation>
    </message>
    <message>
        <source>LEDs</source>
        <translation>LEDs</translation>
    </message>
    <message>
        <source>This device has no address switches.</source>
        <translation>Dieses Gerät hat keine Adressschalter.</translation>
    </message>
    <message>
        <source>Show a device&apos;s pins, termination, switches and LEDs.</source>
        <translation>Anschlüsse, Abschlusswiderstand, Schalter und LEDs eines Geräts zeigen.</translation>
    </message>
    <message>
        <source>The device type.</source>
        <translation>Der Gerätetyp.</translation>
    </message>
    <message>
        <source>Show the switches for this address.</source>
        <translation>Die Schalter für diese Adresse zeigen.</translation>
    </message>
    <message>
        <source>Show the address for the switches with these weights.</source>
        <translation>Die Adresse für die Schalter mit diesen Wertigkeiten zeigen.</translation>
    </message>
    <message>
        <source>Save the traffic: as a pcap if the name ends so, or else as text.</source>
        <translation>Den Busverkehr speichern: als pcap bei dieser Dateiendung, sonst als Text.</translation>
    </message>
    <message>
        <source>Send although another master is talking.</source>
        <translation>Senden, obwohl ein anderer Master aktiv ist.</translation>
    </message>
    <message>
        <source>It is UTF-8, but line %1 is not.</source>
        <translation>Die Datei ist in UTF-8 kodiert, Zeile %1 aber nicht.</translation>
    </message>
    <message>
        <source>Its “format” is not a version number.</source>
        <translation>„format“ enthält keine Versionsnummer.</translation>
    </message>
    <message>
        <source>Requests heard that were not ours: %1.</source>
        <translation>Mitgehörte fremde Anfragen: %1.</translation>
    </message>
    <message>
        <source>%1 bytes came unasked, in runs as long as frames. A master at another baud rate cannot be told from heavy interference.</source>
        <translation>%1 Byte kamen ohne Anfrage, in Blöcken von Telegrammlänge. Ein Master mit anderer Baudrate lässt sich nicht von starken Störungen unterscheiden.</translation>
    </message>
    <message>
        <source>Nothing answers.</source>
        <translation>Es kommt keine Antwort.</translation>
    </message>
    <message>
        <source>No reply at the likely addresses with any baud rate or format.</source>
        <translation>Keine Antwort an den wahrscheinlichen Adressen, bei keiner Baudrate und keinem Format.</translation>
    </message>
    <message>
        <source>The adapter echoes, so the port is the right one. Software cannot tell missing power from swapped wires.</source>
        <translation>Der Adapter liefert ein Echo, die Schnittstelle stimmt also. Software kann fehlende Spannung nicht von vertauschten Adern unterscheiden.</translation>
    </message>
    <message>
        <source>Software cannot tell missing power from swapped wires or a wrong port.</source>
        <translation>Software kann fehlende Spannung nicht von vertauschten Adern oder einer falschen Schnittstelle unterscheiden.</translation>
    </message>
    <message>
        <source>Check the device&apos;s power. Swap A and B, which does no harm. Check that this port is the adapter. A Liquiline needs up to 2 minutes to start, and a Kobold does not answer while its setup cable is plugged in.</source>
        <translation>Prüfen Sie die Versorgung des Geräts. Tauschen Sie A und B; das schadet nicht. Prüfen Sie, ob diese Schnittstelle zum Adapter gehört. Ein Liquiline braucht zum Start bis zu 2 Minuten, und ein Kobold antwortet nicht, solange sein Setup-Kabel steckt.</translation>
    </message>
    <message>
        <source>No reply at the given settings, but a device answers here: %1.</source>
        <translation>Keine Antwort mit Ihren Angaben, aber hier antwortet ein Gerät: %1.</translation>
    </message>
    <message>
        <source>The address is wrong, or that device is dead.</source>
        <translation>Die Adresse ist falsch, oder dieses Gerät ist ausgefallen.</translation>
    </message>
    <message>
        <source>The line itself works. Find the devices on it, and check the address and power of the missing one.</source>
        <translation>Die Leitung selbst funktioniert. Suchen Sie die Geräte daran, und prüfen Sie Adresse und Versorgung des fehlenden.</translation>
    </message>
    <message>
        <source>The baud rate or format is wrong.</source>
        <translation>Baudrate oder Format ist falsch.</translation>
    </message>
    <message>
        <source>Connect with those settings, or set the device to %1.</source>
        <translation>Verbinden Sie sich mit diesen Einstellungen, oder stellen Sie das Gerät auf %1.</translation>
    </message>
    <message>
        <source>Two devices share this address.</source>
        <translation>Zwei Geräte haben diese Adresse.</translation>
    </message>
    <message>
        <source>%1 of %2 requests got two replies.</source>
        <translation>%1 von %2 Anfragen bekamen zwei Antworten.</translation>
    </message>
    <message>
        <source>Connect them one at a time, and give each an address of its own.</source>
        <translation>Schließen Sie sie einzeln an und geben Sie jedem eine eigene Adresse.</translation>
    </message>
    <message>
        <source>Two devices probably share this address.</source>
        <translation>Wahrscheinlich haben zwei Geräte diese Adresse.</translation>
    </message>
    <message>
        <source>%1 of %2 replies were garbled, however short. Software cannot tell this from a wrong parity or a very bad cable.</source>
        <translation>%1 von %2 Antworten waren verstümmelt, auch die kürzesten. Software kann das nicht von falscher Parität oder einem sehr schlechten Kabel unterscheiden.</translation>
    </message>
    <message>
        <source>%1 of %2 replies were damaged or missing.</source>
        <translation>%1 von %2 Antworten waren beschädigt oder blieben aus.</translation>
    </message>
    <message>
        <source>Damaged or missing: %1 of %2 long replies, and %3 of %4 short ones.</source>
        <translation>Beschädigt oder ausgeblieben: %1 von %2 langen Antworten und %3 von %4 kurzen.</translation>
    </message>
    <message>
        <source>Terminate the line at its two ends and nowhere else. Use a twisted pair, shorten the stubs, or lower the baud rate.</source>
        <translation>Schließen Sie die Leitung an ihren beiden Enden ab und sonst nirgends. Nehmen Sie ein verdrilltes Paar, kürzen Sie die Stichleitungen oder senken Sie die Baudrate.</translation>
    </message>
    <message>
        <source>This device is terminated, which is right only at an end.</source>
        <translation>An diesem Gerät ist der Abschluss eingeschaltet. Das ist nur am Leitungsende richtig.</translation>
    </message>
    <message>
        <source>This device is not terminated.</source>
        <translation>An diesem Gerät ist der Abschluss ausgeschaltet.</translation>
    </message>
    <message>
        <source>Long frames get damaged: termination or cable.</source>
        <translation>Lange Telegramme werden beschädigt: Abschluss oder Kabel.</translation>
    </message>
    <message>
        <source>Software cannot tell reflections from a poor cable.</source>
        <translation>Software kann Reflexionen nicht von einem schlechten Kabel unterscheiden.</translation>
    </message>
    <message>
        <source>Some frames get lost or damaged.</source>
        <translation>Manche Telegramme gehen verloren oder werden beschädigt.</translation>
    </message>
    <message>
        <source>Look for a loose contact, a missing shield or ground, and motor cables nearby.</source>
        <translation>Suchen Sie nach einem Wackelkontakt, fehlendem Schirm oder fehlender Masse und nach Motorleitungen in der Nähe.</translation>
    </message>
    <message>
        <source>The device is slow.</source>
        <translation>Das Gerät ist langsam.</translation>
    </message>
    <message>
        <source>It takes %1 ms to answer. Software cannot tell this from a slow gateway.</source>
        <translation>Es braucht %1 ms für eine Antwort. Software kann das nicht von einem langsamen Gateway unterscheiden.</translation>
    </message>
    <message>
        <source>Give every master a timeout of %1 ms at least. On a digiLine, look at the minimum response time.</source>
        <translation>Stellen Sie an jedem Master ein Timeout von mindestens %1 ms ein. Prüfen Sie bei einem digiLine die minimale Antwortzeit.</translation>
    </message>
    <message>
        <source>The idle line floats.</source>
        <translation>Die Leitung hat keinen festen Ruhepegel.</translation>
    </message>
    <message>
        <source>Stray bytes while nobody was sending: %1. Replies with stray bytes around them: %2.</source>
        <translation>Störbytes, während niemand sendete: %1. Antworten mit Störbytes davor oder danach: %2.</translation>
    </message>
    <message>
        <source>Switch on bias resistors at one place, usually the adapter, and connect the signal ground.</source>
        <translation>Schalten Sie an einer Stelle Bias-Widerstände ein, meist am Adapter, und verbinden Sie die Signalmasse.</translation>
    </message>
    <message>
        <source>The adapter echoes what it sends.</source>
        <translation>Der Adapter liefert ein Echo der gesendeten Daten.</translation>
    </message>
    <message>
        <source>Our own requests came back.</source>
        <translation>Die eigenen Anfragen kamen zurück.</translation>
    </message>
    <message>
        <source>Lackmus copes with that. Other programs may take the echo for a reply: turn it off at the adapter if it has a jumper.</source>
        <translation>Lackmus kommt damit zurecht. Andere Programme können das Echo für eine Antwort halten: Schalten Sie es am Adapter ab, falls er eine Steckbrücke dafür hat.</translation>
    </message>
    <message>
        <source>The adapter holds bytes back.</source>
        <translation>Der Adapter hält Bytes zurück.</translation>
    </message>
    <message>
        <source>%1 of %2 replies came in pieces more than %3 ms apart.</source>
        <translation>%1 von %2 Antworten kamen in Stücken mit mehr als %3 ms Abstand.</translation>
    </message>
    <message>
        <source>Lackmus copes with that. Setting the driver&apos;s latency timer to 1 ms makes the line faster, and helps other programs.</source>
        <translation>Lackmus kommt damit zurecht. Mit 1 ms im Latenz-Timer des Treibers wird die Leitung schneller, und es hilft anderen Programmen.</translation>
    </message>
    <message>
        <source>Tested: %1, address %2, %3.</source>
        <translation>Geprüft: %1, Adresse %2, %3.</translation>
    </message>
    <message>
        <source>Error rate: %1 % of %2 requests.</source>
        <translation>Fehlerrate: %1 % von %2 Anfragen.</translation>
    </message>
    <message>
        <source>Median response time: %1 ms.</source>
        <translation>Mittlere Antwortzeit (Median): %1 ms.</translation>
    </message>
    <message>
        <source>Long frames were not tried, since the device&apos;s registers are not known.</source>
        <translation>Lange Telegramme wurden nicht versucht, da die Register des Geräts nicht bekannt sind.</translation>
    </message>
    <message>
        <source>The device reports, as of its last update: %1.</source>
        <translation>Das Gerät meldet, mit Stand der letzten Aktualisierung: %1.</translation>
    </message>
    <message>
        <source>Something is talking on this line, perhaps another master at another baud rate.</source>
        <translation>Auf dieser Leitung wird gesendet, vielleicht von einem anderen Master mit anderer Baudrate.</translation>
    </message>
    <message>
        <source>A scan would disturb it. Stop the PLC or controller, or just listen.</source>
        <translation>Eine Suche würde ihn stören. Halten Sie die SPS oder den Regler an, oder hören Sie nur mit.</translation>
    </message>
    <message>
        <source>Identifying…</source>
        <translation>Wird erkannt…</translation>
    </message>
    <message>
        <source>Unknown Modbus device</source>
        <translation>Unbekanntes Modbus-Gerät</translation>
    </message>
    <message>
        <source>Garbled replies: two devices on this address?</source>
        <translation>Verstümmelte Antworten: zwei Geräte an dieser Adresse?</translation>
    </message>
    <message>
        <source>Listening for another master…</source>
        <translation>Mithören, ob ein anderer Master sendet…</translation>
    </message>
    <message>
        <source>Write it like 1-10,247.</source>
        <translation>Schreiben Sie zum Beispiel 1-10,247.</translation>
    </message>
    <message>
        <source>Termination belongs here. It cannot be read, so check it on the device.</source>
        <translation>Hier ist ein Abschluss nötig. Nicht auslesbar: am Gerät prüfen.</translation>
    </message>
    <message>
        <source>No termination belongs here. It cannot be read, so check it on the device.</source>
        <translation>Hier darf kein Abschluss sein. Nicht auslesbar: am Gerät prüfen.</translation>
    </message>
    <message>
        <source>It reports termination, as it should.</source>
        <translation>Abschluss laut Gerät eingeschaltet: richtig.</translation>
    </message>
    <message>
        <source>It reports no termination. Switch it on.</source>
        <translation>Abschluss laut Gerät ausgeschaltet. Schalten Sie ihn ein.</translation>
    </message>
    <message>
        <source>It reports termination. Switch it off.</source>
        <translation>Abschluss laut Gerät eingeschaltet. Schalten Sie ihn aus.</translation>
    </message>
    <message>
        <source>It reports no termination, as it should.</source>
        <translation>Abschluss laut Gerät ausgeschaltet: richtig.</translation>
    </message>
    <message>
        <source>Lackmus knows no wiring for “%1”.</source>
        <translation>Lackmus kennt keine Verdrahtung für „%1“.</translation>
    </message>
    <message>
        <source>Go by plus and minus: some makers call the plus wire A, and others call it B. If nothing answers, swap the two. That does no harm.</source>
        <translation>Richten Sie sich nach Plus und Minus: Manche Hersteller nennen die Plusader A, andere B. Antwortet nichts, tauschen Sie die beiden. Das schadet nicht.</translation>
    </message>
    <message>
        <source>One line from end to end, with no star, terminated at its two ends only.</source>
        <translation>Eine durchgehende Linie, kein Stern, nur an den beiden Enden abgeschlossen.</translation>
    </message>
    <message>
        <source>A shielded twisted pair, and a third wire for the signal ground.</source>
        <translation>Ein geschirmtes, verdrilltes Paar und eine dritte Ader für die Signalmasse.</translation>
    </message>
    <message>
        <source>Earth the shield at one point.</source>
        <translation>Den Schirm an einer Stelle erden.</translation>
    </message>
    <message>
        <source>Up to about 1000 m at 9600 baud, with stubs as short as possible and under 20 m.</source>
        <translation>Bis etwa 1000 m bei 9600 Baud, Stichleitungen möglichst kurz und unter 20 m.</translation>
    </message>
    <message>
        <source>Up to 31 devices besides the master.</source>
        <translation>Bis zu 31 Geräte neben dem Master.</translation>
    </message>
    <message>
        <source>Over Modbus TCP, another master&apos;s traffic cannot be heard.</source>
        <translation>Über Modbus TCP lässt sich ein anderer Master nicht mithören.</translation>
    </message>
    <message>
        <source>This connection only listens.</source>
        <translation>Diese Verbindung hört nur mit.</translation>
    </message>
    <message>
        <source>A and B swapped</source>
        <translation>A und B vertauscht</translation>
    </message>
    <message>
        <source>No bias</source>
        <translation>Kein Bias</translation>
    </message>
    <message>
        <source>No termination</source>
        <translation>Kein Abschluss</translation>
    </message>
    <message>
        <source>Slow devices</source>
        <translation>Langsame Geräte</translation>
    </message>
    <message>
        <source>A PLC polls</source>
        <translation>Eine SPS fragt ab</translation>
    </message>
    <message>
        <source>A reply whose request was not heard</source>
        <translation>Antwort ohne mitgehörte Anfrage</translation>
    </message>
    <message>
        <source>Function %1</source>
        <translation>Funktion %1</translation>
    </message>
    <message>
        <source>Read %1 from input %2</source>
        <translation>Lies %1 ab Input %2</translation>
    </message>
    <message>
        <source>Read %1 from %2</source>
        <translation>Lies %1 ab %2</translation>
    </message>
    <message>
        <source>Wrote %1 to %2</source>
        <translation>%1 ab %2 geschrieben</translation>
    </message>
    <message>
        <source>Write %1 to %2</source>
        <translation>Schreibe %1 ab %2</translation>
    </message>
    <message>
        <source>Bytes that form no frame</source>
        <translation>Bytes ohne gültiges Telegramm</translation>
    </message>
    <message>
        <source>sent</source>
        <translation>gesendet</translation>
    </message>
    <message>
        <source>other master</source>
        <translation>anderer Master</translation>
    </message>
    <message>
        <source>received</source>
        <translation>empfangen</translation>
    </message>
    <message>
        <source>Register</source>
        <translation>Register</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Bedeutung</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Bytes</translation>
    </message>
    <message>
        <source>Send anyway…</source>
        <translation>Trotzdem senden…</translation>
    </message>
    <message>
        <source>Check the line</source>
        <translation>Leitung prüfen</translation>
    </message>
    <message>
        <source>The check listens, finds a device, and tries short and long reads on it. Say where you expect the device, if you know. Nothing is written.</source>
        <translation>Die Prüfung hört zuerst mit, sucht ein Gerät und liest kurze und lange Telegramme von ihm. Geben Sie Adresse und Einstellungen an, soweit bekannt. Es wird nichts geschrieben.</translation>
    </message>
    <message>
        <source>Request (a gap is a failed one)</source>
        <translation>Anfrage (Lücke = fehlgeschlagen)</translation>
    </message>
    <message>
        <source>Response time in ms</source>
        <translation>Antwortzeit in ms</translation>
    </message>
    <message>
        <source>Find devices</source>
        <translation>Geräte suchen</translation>
    </message>
    <message>
        <source>Line check</source>
        <translation>Leitungsprüfung</translation>
    </message>
    <message>
        <source>Picture of the line</source>
        <translation>Busaufbau</translation>
    </message>
    <message>
        <source>Registers</source>
        <translation>Register</translation>
    </message>
    <message>
        <source>Along the cable</source>
        <translation>Reihenfolge am Kabel</translation>
    </message>
    <message>
        <source>Put the adapter and the devices in the order of the cable. Termination belongs at its two ends.</source>
        <translation>Bringen Sie Adapter und Geräte in die Reihenfolge am Kabel. Der Abschluss gehört an seine beiden Enden.</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Nach unten</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Beliebig</translation>
    </message>
    <message>
        <source>Holding (03)</source>
        <translation>Holding (03)</translation>
    </message>
    <message>
        <source>Input (04)</source>
        <translation>Input (04)</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>First register</source>
        <translation>Erstes Register</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>Lesen</translation>
    </message>
    <message>
        <source>Registers count from 0, in decimal or after 0x. The 32-bit columns take each register together with the next one.</source>
        <translation>Register zählen ab 0, dezimal oder nach 0x. Die 32-Bit-Spalten nehmen jedes Register mit dem folgenden zusammen.</translation>
    </message>
    <message>
        <source>Devices found</source>
        <translation>Gefundene Geräte</translation>
    </message>
    <message>
        <source>Addresses</source>
        <translation>Adressen</translation>
    </message>
    <message>
        <source>Search thoroughly</source>
        <translation>Gründlich suchen</translation>
    </message>
    <message>
        <source>Search all settings</source>
        <translation>Alle Einstellungen absuchen</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Show registers</source>
        <translation>Register zeigen</translation>
    </message>
    <message>
        <source>Lackmus listens first, and then only reads.</source>
        <translation>Lackmus hört zuerst mit und liest dann nur.</translation>
    </message>
    <message>
        <source>At the unlikely settings only the usual addresses were tried.</source>
        <translation>Bei den unwahrscheinlichen Einstellungen wurden nur die üblichen Adressen versucht.</translation>
    </message>
    <message>
        <source>A thorough search waits at every address, and takes minutes.</source>
        <translation>Eine gründliche Suche wartet an jeder Adresse und dauert Minuten.</translation>
    </message>
    <message>
        <source>Devices found: %1</source>
        <translation>Gefundene Geräte: %1</translation>
    </message>
    <message>
        <source>%1 is open already.</source>
        <translation>%1 ist bereits geöffnet.</translation>
    </message>
    <message>
        <source>Disconnect it first.</source>
        <translation>Trennen Sie die Verbindung zuerst.</translation>
    </message>
    <message>
        <source>Wiring and switches</source>
        <translation>Verdrahtung und Schalter</translation>
    </message>
    <message>
        <source>Wiring</source>
        <translation>Verdrahtung</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Busverkehr</translation>
    </message>
    <message>
        <source>Find my devices</source>
        <translation>Meine Geräte finden</translation>
    </message>
    <message>
        <source>Check a line…</source>
        <translation>Leitung prüfen…</translation>
    </message>
    <message>
        <source>Listen only…</source>
        <translation>Nur mithören…</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Mithören</translation>
    </message>
    <message>
        <source>For a device whose address you know, or one on the network.</source>
        <translation>Für ein Gerät, dessen Adresse Sie kennen, oder eines im Netzwerk.</translation>
    </message>
    <message>
        <source>Search a demo line</source>
        <translation>Demo-Leitung absuchen</translation>
    </message>
    <message>
        <source>Plug in the USB-RS485 adapter, and Lackmus finds what is on the line.</source>
        <translation>Stecken Sie den USB-RS485-Adapter ein. Lackmus findet die Geräte an der Leitung.</translation>
    </message>
    <message>
        <source>Filter by text or address</source>
        <translation>Nach Text oder Adresse filtern</translation>
    </message>
    <message>
        <source>Errors only</source>
        <translation>Nur Fehler</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Decode other devices as…</source>
        <translation>Andere Geräte dekodieren als…</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Save as text…</source>
        <translation>Als Text speichern…</translation>
    </message>
    <message>
        <source>Save for Wireshark…</source>
        <translation>Für Wireshark speichern…</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Copy, save</source>
        <translation>Kopieren, speichern</translation>
    </message>
    <message>
        <source>Send although another master is talking?</source>
        <translation>Senden, obwohl ein anderer Master aktiv ist?</translation>
    </message>
    <message>
        <source>Frames will collide. The PLC or controller may lose values, or report a fault.</source>
        <translation>Telegramme werden kollidieren. Die SPS oder der Regler kann Werte verlieren oder eine Störung melden.</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>USB-RS485 adapter</source>
        <translation>USB-RS485-Adapter</translation>
    </message>
    <message>
        <source>Power supply</source>
        <translation>Netzteil</translation>
    </message>
    <message>
        <source>What do you see?</source>
        <translation>Was sehen Sie?</translation>
    </message>
    <message>
        <source>Cable and limits</source>
        <translation>Kabel und Grenzen</translation>
    </message>
    <message>
        <source>On: at an end of the line</source>
        <translation>Ein: am Leitungsende</translation>
    </message>
    <message>
        <source>Off: anywhere else</source>
        <translation>Aus: überall sonst</translation>
    </message>
    <message>
        <source>It is kept in the history, as number %1.</source>
        <translation>In der Historie unter Nummer %1 abgelegt.</translation>
    </message>
    <message>
        <source>The buffers are past their use-by date.</source>
        <translation>Die Pufferlösungen sind abgelaufen.</translation>
    </message>
    <message>
        <source>It is larger than %1.</source>
        <translation>Die Datei ist größer als %1.</translation>
    </message>
    <message>
        <source>The slope limit must lie between %1 and %2 percent.</source>
        <translation>Die Grenze der Steilheit muss zwischen %1 und %2 Prozent liegen.</translation>
    </message>
    <message>
        <source>The ageing is estimated for pH electrodes only.</source>
        <translation>Die Alterung wird nur für pH-Elektroden geschätzt.</translation>
    </message>
    <message>
        <source>Too little data for an estimate. It takes two-point calibrations of this electrode on three days, over a week or more. So far: %1.</source>
        <translation>Zu wenige Daten für eine Schätzung. Nötig sind Zweipunktkalibrierungen dieser Elektrode an drei Tagen, über mindestens eine Woche. Bisher: %1.</translation>
    </message>
    <message>
        <source>%1 calibrations show no decline that would bring the slope to %2 within ten years.</source>
        <translation>%1 Kalibrierungen zeigen keinen Rückgang, bei dem die Steilheit binnen zehn Jahren auf %2 fällt.</translation>
    </message>
    <message>
        <source>The slope has reached the limit of %1. Replace the electrode.</source>
        <translation>Die Steilheit hat die Grenze von %1 erreicht. Ersetzen Sie die Elektrode.</translation>
    </message>
    <message>
        <source>With 95 % confidence: between %1 and %2.</source>
        <translation>Mit 95 % Sicherheit: zwischen %1 und %2.</translation>
    </message>
    <message>
        <source>That is uncertain: it may be as early as %1, or never.</source>
        <translation>Das ist unsicher: Es kann schon am %1 so weit sein, oder nie.</translation>
    </message>
    <message>
        <source>The slope falls by %1 points a month, and would reach %2 around %3.</source>
        <translation>Die Steilheit fällt um %1 Prozentpunkte im Monat und würde %2 etwa am %3 erreichen.</translation>
    </message>
    <message>
        <source>This is a straight line through %1 calibrations.</source>
        <translation>Grundlage ist eine Ausgleichsgerade durch %1 Kalibrierungen.</translation>
    </message>
    <message>
        <source>Due: no dated calibration</source>
        <translation>Fällig: keine datierte Kalibrierung</translation>
    </message>
    <message>
        <source>Replace the electrode</source>
        <translation>Elektrode ersetzen</translation>
    </message>
    <message>
        <source>Due: the last one is dated in the future</source>
        <translation>Fällig: letzte Kalibrierung liegt in der Zukunft</translation>
    </message>
    <message>
        <source>Due since %1</source>
        <translation>Fällig seit %1</translation>
    </message>
    <message>
        <source>The records went into %1, which you can merge later.</source>
        <translation>Die Einträge stehen jetzt in %1. Diese Datei können Sie später zusammenführen.</translation>
    </message>
    <message>
        <source>That is the history itself.</source>
        <translation>Das ist die Historie selbst.</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nummer</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Ausgang</translation>
    </message>
    <message>
        <source>Measuring point</source>
        <translation>Messstelle</translation>
    </message>
    <message>
        <source>Technician</source>
        <translation>Techniker</translation>
    </message>
    <message>
        <source>Lot</source>
        <translation>Charge</translation>
    </message>
    <message>
        <source>Use by</source>
        <translation>Haltbar bis</translation>
    </message>
    <message>
        <source>Old zero point</source>
        <translation>Alter Nullpunkt</translation>
    </message>
    <message>
        <source>Old slope</source>
        <translation>Alte Steilheit</translation>
    </message>
    <message>
        <source>Reading %1 before</source>
        <translation>Anzeige %1 vorher</translation>
    </message>
    <message>
        <source>Reading %1 after</source>
        <translation>Anzeige %1 nachher</translation>
    </message>
    <message>
        <source>Response time in s</source>
        <translation>Ansprechzeit in s</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>From the logbook</source>
        <translation>Aus dem Logbuch</translation>
    </message>
    <message>
        <source>Calibrations added: %1. Known already: %2.</source>
        <translation>Hinzugefügte Kalibrierungen: %1. Schon bekannt: %2.</translation>
    </message>
    <message>
        <source>The history has no such calibration.</source>
        <translation>Diese Kalibrierung steht nicht in der Historie.</translation>
    </message>
    <message>
        <source>The company&apos;s details may have %1 lines and %2 characters.</source>
        <translation>Die Firmenangaben dürfen %1 Zeilen und %2 Zeichen haben.</translation>
    </message>
    <message>
        <source>It is of format %1, from a newer Lackmus. This one knows format %2, and leaves it as it is.</source>
        <translation>Die Datei hat das Format %1 einer neueren Lackmus-Version. Diese Version kennt Format %2 und lässt die Datei unverändert.</translation>
    </message>
    <message>
        <source>A name or a lot may have %1 characters, and a note %2.</source>
        <translation>Ein Name oder eine Charge darf %1 Zeichen haben, eine Notiz %2.</translation>
    </message>
    <message>
        <source>“%1” is not a date.</source>
        <translation>„%1“ ist kein Datum.</translation>
    </message>
    <message>
        <source>Write it like 2027-03-31, 31.03.2027 or 03/2027.</source>
        <translation>Schreiben Sie zum Beispiel 31.03.2027, 2027-03-31 oder 03/2027.</translation>
    </message>
    <message>
        <source>Stored</source>
        <translation>Gespeichert</translation>
    </message>
    <message>
        <source>Discarded</source>
        <translation>Verworfen</translation>
    </message>
    <message>
        <source>Aborted</source>
        <translation>Abgebrochen</translation>
    </message>
    <message>
        <source>Not confirmed</source>
        <translation>Nicht bestätigt</translation>
    </message>
    <message>
        <source>The file is damaged, or not a database. Lackmus leaves it as it is. Put a copy in its place, or move it away to start afresh.</source>
        <translation>Die Datei ist beschädigt oder keine Datenbank. Lackmus lässt sie unverändert. Ersetzen Sie sie durch eine Kopie, oder verschieben Sie sie, um neu zu beginnen.</translation>
    </message>
    <message>
        <source>Another program keeps it locked.</source>
        <translation>Ein anderes Programm sperrt die Datei.</translation>
    </message>
    <message>
        <source>The disk is full, or has failed.</source>
        <translation>Der Datenträger ist voll oder defekt.</translation>
    </message>
    <message>
        <source>You may not read the file.</source>
        <translation>Sie dürfen die Datei nicht lesen.</translation>
    </message>
    <message>
        <source>Its folder cannot be made.</source>
        <translation>Der Ordner dafür lässt sich nicht anlegen.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Diese Datei gibt es nicht.</translation>
    </message>
    <message>
        <source>Qt&apos;s SQLite driver is not installed.</source>
        <translation>Der SQLite-Treiber von Qt ist nicht installiert.</translation>
    </message>
    <message>
        <source>This entry was read from the sensor&apos;s logbook. Lackmus did not witness the calibration.</source>
        <translation>Dieser Eintrag stammt aus dem Logbuch des Sensors. Lackmus hat die Kalibrierung nicht mitverfolgt.</translation>
    </message>
    <message>
        <source>The sensor has stored this calibration. It was read back.</source>
        <translation>Der Sensor hat diese Kalibrierung gespeichert. Sie wurde zurückgelesen.</translation>
    </message>
    <message>
        <source>The sensor did not confirm that it stored this calibration.</source>
        <translation>Der Sensor hat nicht bestätigt, dass er diese Kalibrierung gespeichert hat.</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Nachher</translation>
    </message>
    <message>
        <source>The sensor&apos;s rating: %1</source>
        <translation>Bewertung des Sensors: %1</translation>
    </message>
    <message>
        <source>typed</source>
        <translation>eingegeben</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Settling</source>
        <translation>Einschwingen</translation>
    </message>
    <message>
        <source>Calibration certificate</source>
        <translation>Kalibrierzertifikat</translation>
    </message>
    <message>
        <source>Record of a calibration attempt</source>
        <translation>Protokoll eines Kalibrierversuchs</translation>
    </message>
    <message>
        <source>Made on %1</source>
        <translation>Erstellt am %1</translation>
    </message>
    <message>
        <source>Line settings</source>
        <translation>Schnittstelle</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>The parameters could not be read.</source>
        <translation>Die Parameter ließen sich nicht lesen.</translation>
    </message>
    <message>
        <source>Commissioning report</source>
        <translation>Inbetriebnahmeprotokoll</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Unterschrift</translation>
    </message>
    <message>
        <source>Signature: %1</source>
        <translation>Unterschrift: %1</translation>
    </message>
    <message>
        <source>Place and date</source>
        <translation>Ort und Datum</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>SIMULATED DATA</source>
        <translation>SIMULIERTE DATEN</translation>
    </message>
    <message>
        <source>It is not a picture, or it is damaged. Use a PNG or a JPEG.</source>
        <translation>Die Datei ist kein Bild oder beschädigt. Verwenden Sie PNG oder JPEG.</translation>
    </message>
    <message>
        <source>It has %1 cells, but the header has %2.</source>
        <translation>Die Zeile hat %1 Zellen, die Kopfzeile aber %2.</translation>
    </message>
    <message>
        <source>The comma may be both separator and decimal mark. Export again with semicolons or tabs.</source>
        <translation>Das Komma ist vielleicht Trennzeichen und Dezimalzeichen zugleich. Exportieren Sie neu mit Semikolon oder Tabulator.</translation>
    </message>
    <message>
        <source>The line may be cut off. Complete it, or delete it.</source>
        <translation>Die Zeile ist vielleicht abgeschnitten. Ergänzen oder löschen Sie sie.</translation>
    </message>
    <message>
        <source>“%1” is not a time of day.</source>
        <translation>„%1“ ist keine Uhrzeit.</translation>
    </message>
    <message>
        <source>Some times have a time zone, and others have none.</source>
        <translation>Manche Zeiten haben eine Zeitzone, andere nicht.</translation>
    </message>
    <message>
        <source>The file has more than %1 series.</source>
        <translation>Die Datei hat mehr als %1 Messreihen.</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Spalte %1</translation>
    </message>
    <message>
        <source>The column “%1” holds no numbers, and is not shown.</source>
        <translation>Die Spalte „%1“ enthält keine Zahlen und wird nicht gezeigt.</translation>
    </message>
    <message>
        <source>“%1” has gaps for cells that are no measurement: %2. The first is “%3” in line %4.</source>
        <translation>„%1“ hat Lücken für Zellen, die kein Messwert sind: %2. Die erste ist „%3“ in Zeile %4.</translation>
    </message>
    <message>
        <source>Rows with a time and nothing else: %1. The first is in line %2.</source>
        <translation>Zeilen mit einer Zeit und sonst nichts: %1. Die erste ist Zeile %2.</translation>
    </message>
    <message>
        <source>The file holds no values.</source>
        <translation>Die Datei enthält keine Werte.</translation>
    </message>
    <message>
        <source>“%1” may have the day or the month first.</source>
        <translation>In „%1“ kann der Tag oder der Monat vorn stehen.</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>Values begin here, but no line above names the columns.</source>
        <translation>Hier beginnen Werte, aber keine Zeile darüber benennt die Spalten.</translation>
    </message>
    <message>
        <source>No cell holds a date.</source>
        <translation>Keine Zelle enthält ein Datum.</translation>
    </message>
    <message>
        <source>Write it like 28.11.2011 or 2011-11-28.</source>
        <translation>Schreiben Sie zum Beispiel 28.11.2011 oder 2011-11-28.</translation>
    </message>
    <message>
        <source>Disconnected</source>
        <translation>Getrennt</translation>
    </message>
    <message>
        <source>A calibration begins.</source>
        <translation>Eine Kalibrierung beginnt.</translation>
    </message>
    <message>
        <source>Kind of event</source>
        <translation>Art des Ereignisses</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>UTC offset in minutes</source>
        <translation>UTC-Abstand in Minuten</translation>
    </message>
    <message>
        <source>Certificate…</source>
        <translation>Zertifikat…</translation>
    </message>
    <message>
        <source>Details…</source>
        <translation>Angaben…</translation>
    </message>
    <message>
        <source>Writing to the history…</source>
        <translation>Die Historie wird geschrieben…</translation>
    </message>
    <message>
        <source>It is kept in the history.</source>
        <translation>In der Historie abgelegt.</translation>
    </message>
    <message>
        <source>It is not in the history.</source>
        <translation>Nicht in der Historie abgelegt.</translation>
    </message>
    <message>
        <source>The history cannot be written. You can still calibrate.</source>
        <translation>Die Historie lässt sich nicht schreiben. Kalibrieren können Sie trotzdem.</translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation>Zertifikat</translation>
    </message>
    <message>
        <source>Due only</source>
        <translation>Nur fällige</translation>
    </message>
    <message>
        <source>Simulated sensors</source>
        <translation>Simulierte Sensoren</translation>
    </message>
    <message>
        <source>Reading the history…</source>
        <translation>Die Historie wird gelesen…</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historie</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>Letterhead and limits…</source>
        <translation>Briefkopf und Grenzen…</translation>
    </message>
    <message>
        <source>Merge a colleague&apos;s history…</source>
        <translation>Historie eines Kollegen zusammenführen…</translation>
    </message>
    <message>
        <source>Save a copy for a colleague…</source>
        <translation>Kopie für einen Kollegen speichern…</translation>
    </message>
    <message>
        <source>Nothing here yet. Each calibration, and each logbook that you open, is kept here automatically.</source>
        <translation>Noch keine Einträge. Jede Kalibrierung und jedes geöffnete Logbuch wird automatisch hier abgelegt.</translation>
    </message>
    <message>
        <source>No sensor fits the search.</source>
        <translation>Kein Sensor passt zur Suche.</translation>
    </message>
    <message>
        <source>Details for the record</source>
        <translation>Angaben für das Protokoll</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Lot of the buffers</source>
        <translation>Charge der Puffer</translation>
    </message>
    <message>
        <source>2027-03-31 or 03/2027</source>
        <translation>31.03.2027 oder 03/2027</translation>
    </message>
    <message>
        <source>Letterhead and limits</source>
        <translation>Briefkopf und Grenzen</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Company and address</source>
        <translation>Firma und Anschrift</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>Days between calibrations</source>
        <translation>Tage zwischen Kalibrierungen</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>Calibrations</source>
        <translation>Kalibrierungen</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Protokoll</translation>
    </message>
    <message>
        <source>Find the devices first, and let the search end.</source>
        <translation>Suchen Sie zuerst die Geräte, und warten Sie das Ende der Suche ab.</translation>
    </message>
    <message>
        <source>Reading the devices…</source>
        <translation>Die Geräte werden gelesen…</translation>
    </message>
    <message>
        <source>Commissioning</source>
        <translation>Inbetriebnahme</translation>
    </message>
    <message>
        <source>Trends</source>
        <translation>Verläufe</translation>
    </message>
    <message>
        <source>Trends (recording)</source>
        <translation>Verläufe (Aufzeichnung)</translation>
    </message>
    <message>
        <source>A calibration of %1 is not in the history.</source>
        <translation>Eine Kalibrierung von %1 steht nicht in der Historie.</translation>
    </message>
    <message>
        <source>The latest samples are not on the disk. Lackmus keeps trying.</source>
        <translation>Die neuesten Messwerte sind nicht gespeichert. Lackmus versucht es weiter.</translation>
    </message>
    <message>
        <source>Quitting ends the recording.</source>
        <translation>Mit dem Programm endet auch die Aufzeichnung.</translation>
    </message>
    <message>
        <source>What is to be recorded?</source>
        <translation>Was soll aufgezeichnet werden?</translation>
    </message>
    <message>
        <source>Start recording</source>
        <translation>Aufzeichnung starten</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Werte</translation>
    </message>
    <message>
        <source>Sampling interval</source>
        <translation>Messintervall</translation>
    </message>
    <message>
        <source>Tick at least one value.</source>
        <translation>Wählen Sie mindestens einen Wert aus.</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Messreihe</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Alles zeigen</translation>
    </message>
    <message>
        <source>Turn the wheel to zoom, and drag to move. The arrow keys work too.</source>
        <translation>Mit dem Mausrad zoomen, durch Ziehen verschieben. Auch die Pfeiltasten funktionieren.</translation>
    </message>
    <message>
        <source>Values at %1</source>
        <translation>Werte am %1</translation>
    </message>
    <message>
        <source>Stop recording</source>
        <translation>Aufzeichnung beenden</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>Aufzeichnungen</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>Datei öffnen…</translation>
    </message>
    <message>
        <source>Logger exports and trends</source>
        <translation>Logger-Exporte und Verläufe</translation>
    </message>
    <message>
        <source>The day comes first</source>
        <translation>Der Tag steht vorn</translation>
    </message>
    <message>
        <source>The month comes first</source>
        <translation>Der Monat steht vorn</translation>
    </message>
    <message>
        <source>Save as a picture…</source>
        <translation>Als Bild speichern…</translation>
    </message>
    <message>
        <source>Delete this recording…</source>
        <translation>Diese Aufzeichnung löschen…</translation>
    </message>
    <message>
        <source>Live: the latest %1 samples</source>
        <translation>Live: die neuesten %1 Messwerte</translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <translation>Die Datei wird gelesen…</translation>
    </message>
    <message>
        <source>Record…</source>
        <translation>Aufzeichnen…</translation>
    </message>
    <message>
        <source>Samples on the disk: %1, in %2</source>
        <translation>Gespeicherte Messwerte: %1, in %2</translation>
    </message>
    <message>
        <source>Connect a device first.</source>
        <translation>Verbinden Sie zuerst ein Gerät.</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Wird gespeichert…</translation>
    </message>
    <message>
        <source>Delete this recording for good?</source>
        <translation>Diese Aufzeichnung endgültig löschen?</translation>
    </message>
    <message>
        <source>Only a calibration that was made with Lackmus has details.</source>
        <translation>Angaben gibt es nur zu Kalibrierungen mit Lackmus.</translation>
    </message>
    <message>
        <source>Show, export and merge the calibrations that Lackmus has kept.</source>
        <translation>Die von Lackmus aufbewahrten Kalibrierungen zeigen, exportieren und zusammenführen.</translation>
    </message>
    <message>
        <source>Also save the calibrations in this file.</source>
        <translation>Die Kalibrierungen auch in dieser Datei speichern.</translation>
    </message>
    <message>
        <source>The minimum slope in percent, in place of the saved one.</source>
        <translation>Die minimale Steilheit in Prozent, statt der gespeicherten.</translation>
    </message>
    <message>
        <source>The days between calibrations, in place of the saved ones.</source>
        <translation>Die Tage zwischen Kalibrierungen, statt der gespeicherten.</translation>
    </message>
    <message>
        <source>The same as --simulated.</source>
        <translation>Dasselbe wie --simulated.</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Gaps</source>
        <translation>Lücken</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>Read a logger export, a trend CSV or a recording.</source>
        <translation>Einen Logger-Export, eine Verlaufs-CSV oder eine Aufzeichnung lesen.</translation>
    </message>
    <message>
        <source>For ambiguous dates like 01/02/2024.</source>
        <translation>Für mehrdeutige Datumsangaben wie 01/02/2024.</translation>
    </message>
    <message>
        <source>Also save the values in this file.</source>
        <translation>Die Werte auch in dieser Datei speichern.</translation>
    </message>
    <message>
        <source>Looking for devices…</source>
        <translation>Geräte werden gesucht…</translation>
    </message>
    <message>
        <source>A line of the letterhead. “letterhead” saves it.</source>
        <translation>Eine Zeile des Briefkopfs. „letterhead“ speichert sie.</translation>
    </message>
    <message>
        <source>The letterhead&apos;s picture. “letterhead” saves it.</source>
        <translation>Das Bild des Briefkopfs. „letterhead“ speichert es.</translation>
    </message>
    <message>
        <source>Who signs the commissioning report.</source>
        <translation>Wer das Inbetriebnahmeprotokoll unterschreibt.</translation>
    </message>
    <message>
        <source>For the record: who calibrates.</source>
        <translation>Für das Protokoll: wer kalibriert.</translation>
    </message>
    <message>
        <source>For the record: the lot of the buffers.</source>
        <translation>Für das Protokoll: die Charge der Puffer.</translation>
    </message>
    <message>
        <source>For the record: their use-by date.</source>
        <translation>Für das Protokoll: ihr Haltbarkeitsdatum.</translation>
    </message>
    <message>
        <source>For the record: a note.</source>
        <translation>Für das Protokoll: eine Notiz.</translation>
    </message>
    <message>
        <source>Use the history of simulated sensors.</source>
        <translation>Die Historie der simulierten Sensoren verwenden.</translation>
    </message>
    <message>
        <source>Simulated sensors have a history of their own: give --simulated.</source>
        <translation>Simulierte Sensoren haben eine eigene Historie: Geben Sie --simulated an.</translation>
    </message>
    <message>
        <source>Give a serial number, or a calibration&apos;s number from “lackmus-cli history”.</source>
        <translation>Geben Sie eine Seriennummer an, oder die Nummer einer Kalibrierung aus „lackmus-cli history“.</translation>
    </message>
    <message>
        <source>Several sensors fit.</source>
        <translation>Mehrere Sensoren passen.</translation>
    </message>
    <message>
        <source>It is not a Lackmus history.</source>
        <translation>Die Datei ist keine Lackmus-Historie.</translation>
    </message>
    <message>
        <source>It is not a Lackmus recording.</source>
        <translation>Die Datei ist keine Lackmus-Aufzeichnung.</translation>
    </message>
    <message>
        <source>Explain PROFIBUS bytes as a PLC shows them, from the arguments or standard input.</source>
        <translation>PROFIBUS-Bytes erklären, wie eine SPS sie zeigt, aus den Argumenten oder der Standardeingabe.</translation>
    </message>
    <message>
        <source>What the bytes are. Without it, their layout decides.</source>
        <translation>Die Art der Bytes. Ohne Angabe wird sie am Aufbau erkannt.</translation>
    </message>
    <message>
        <source>How many analog inputs the image holds.</source>
        <translation>Wie viele Analogeingänge das Abbild enthält.</translation>
    </message>
    <message>
        <source>A %1 does not speak %2.</source>
        <translation>Ein %1 unterstützt kein %2.</translation>
    </message>
    <message>
        <source>Serve simulated devices to any master, until Ctrl-C.</source>
        <translation>Simulierte Geräte für einen beliebigen Master bereitstellen, bis Strg+C.</translation>
    </message>
    <message>
        <source>Diagnosis telegram</source>
        <translation>Diagnosetelegramm</translation>
    </message>
    <message>
        <source>Refuses DP-V1</source>
        <translation>Lehnt DP-V1 ab</translation>
    </message>
    <message>
        <source>On PROFIBUS, addresses end at 126.</source>
        <translation>Am PROFIBUS enden die Adressen bei 126.</translation>
    </message>
    <message>
        <source>A station that gives no diagnosis</source>
        <translation>Ein Teilnehmer, der keine Diagnose liefert</translation>
    </message>
    <message>
        <source>Not a Liquiline, and left alone: ident number %1</source>
        <translation>Kein Liquiline, bleibt unberührt: Identnummer %1</translation>
    </message>
    <message>
        <source>GSD file</source>
        <translation>GSD-Datei</translation>
    </message>
    <message>
        <source>Ident number</source>
        <translation>Identnummer</translation>
    </message>
    <message>
        <source>A change takes effect after %1 s.</source>
        <translation>Eine Änderung wirkt nach %1 s.</translation>
    </message>
    <message>
        <source>%1 is not a valid address, so the one in the menu counts (%2 from the factory). It is delivered with all eight on.</source>
        <translation>%1 ist keine gültige Adresse, also gilt die im Menü (ab Werk %2). Ausgeliefert wird mit allen acht Schaltern auf Ein.</translation>
    </message>
    <message>
        <source>Lackmus can be the only master of a PROFIBUS line, at 9600 or 19200 baud. It listens at any rate that the adapter can receive. None of this has been tried on a real device.</source>
        <translation>Lackmus kann der einzige Master einer PROFIBUS-Leitung sein, mit 9600 oder 19200 Baud. Mithören kann es bei jeder Rate, die der Adapter empfängt. Nichts davon wurde an einem echten Gerät erprobt.</translation>
    </message>
    <message>
        <source>This works with Modbus only, and the line speaks PROFIBUS.</source>
        <translation>Das geht nur mit Modbus; auf dieser Leitung läuft PROFIBUS.</translation>
    </message>
    <message>
        <source>All stations of a PROFIBUS line share its baud rate, which is %1 here.</source>
        <translation>Alle Teilnehmer einer PROFIBUS-Leitung haben dieselbe Baudrate, hier %1.</translation>
    </message>
    <message>
        <source>Its block rescales it, so its unit is unknown</source>
        <translation>Sein Block skaliert ihn um, die Einheit ist daher unbekannt</translation>
    </message>
    <message>
        <source>PROFIBUS needs a serial port: a network is too slow for its timing.</source>
        <translation>PROFIBUS braucht eine serielle Schnittstelle: Ein Netzwerk ist dafür zu langsam.</translation>
    </message>
    <message>
        <source>no communication</source>
        <translation>keine Kommunikation</translation>
    </message>
    <message>
        <source>A gateway or PLC sets this when the device does not answer.</source>
        <translation>Ein Gateway oder eine SPS setzt dies, wenn das Gerät nicht antwortet.</translation>
    </message>
    <message>
        <source>passivated</source>
        <translation>passiviert</translation>
    </message>
    <message>
        <source>Nothing is assigned to this input, or its source is not available.</source>
        <translation>Diesem Eingang ist nichts zugeordnet, oder seine Quelle ist nicht verfügbar.</translation>
    </message>
    <message>
        <source>maintenance alarm</source>
        <translation>Wartungsalarm</translation>
    </message>
    <message>
        <source>A fault makes the value unusable.</source>
        <translation>Ein Fehler macht den Wert unbrauchbar.</translation>
    </message>
    <message>
        <source>process related</source>
        <translation>prozessbedingt</translation>
    </message>
    <message>
        <source>Something in the process makes the value unusable.</source>
        <translation>Etwas im Prozess macht den Wert unbrauchbar.</translation>
    </message>
    <message>
        <source>function check</source>
        <translation>Funktionskontrolle</translation>
    </message>
    <message>
        <source>Somebody is working on the device, calibrating perhaps. Do not use the value.</source>
        <translation>Jemand arbeitet am Gerät, etwa beim Kalibrieren. Verwenden Sie den Wert nicht.</translation>
    </message>
    <message>
        <source>substitute value</source>
        <translation>Ersatzwert</translation>
    </message>
    <message>
        <source>This is the fail-safe value, not a measurement.</source>
        <translation>Das ist der Ersatzwert und keine Messung.</translation>
    </message>
    <message>
        <source>initial value</source>
        <translation>Anfangswert</translation>
    </message>
    <message>
        <source>There is no measurement yet.</source>
        <translation>Es gibt noch keine Messung.</translation>
    </message>
    <message>
        <source>maintenance demanded</source>
        <translation>Wartung dringend</translation>
    </message>
    <message>
        <source>Judge for yourself whether the value is good enough.</source>
        <translation>Beurteilen Sie selbst, ob der Wert gut genug ist.</translation>
    </message>
    <message>
        <source>simulation starts</source>
        <translation>Simulation beginnt</translation>
    </message>
    <message>
        <source>From now on the value is simulated.</source>
        <translation>Ab jetzt ist der Wert simuliert.</translation>
    </message>
    <message>
        <source>simulation ends</source>
        <translation>Simulation endet</translation>
    </message>
    <message>
        <source>For up to 10 s after a simulation, do not use the value.</source>
        <translation>Verwenden Sie den Wert bis zu 10 s nach einer Simulation nicht.</translation>
    </message>
    <message>
        <source>The process is outside the device&apos;s range, so the value may be inaccurate.</source>
        <translation>Der Prozess liegt außerhalb des Gerätebereichs, der Wert kann ungenau sein.</translation>
    </message>
    <message>
        <source>The value can be used.</source>
        <translation>Der Wert ist verwendbar.</translation>
    </message>
    <message>
        <source>update event</source>
        <translation>Parameter geändert</translation>
    </message>
    <message>
        <source>The value can be used. A setting of its block has just changed.</source>
        <translation>Der Wert ist verwendbar. Eine Einstellung seines Blocks wurde eben geändert.</translation>
    </message>
    <message>
        <source>advisory alarm</source>
        <translation>Vorwarnung</translation>
    </message>
    <message>
        <source>The value can be used. It is past a warning limit of its block.</source>
        <translation>Der Wert ist verwendbar. Er liegt jenseits einer Warngrenze seines Blocks.</translation>
    </message>
    <message>
        <source>critical alarm</source>
        <translation>kritischer Alarm</translation>
    </message>
    <message>
        <source>The value can be used. It is past an alarm limit of its block.</source>
        <translation>Der Wert ist verwendbar. Er liegt jenseits einer Alarmgrenze seines Blocks.</translation>
    </message>
    <message>
        <source>initiate fail-safe</source>
        <translation>sicheren Zustand einleiten</translation>
    </message>
    <message>
        <source>Whoever receives the value is to go to its safe state.</source>
        <translation>Der Empfänger des Werts soll in den sicheren Zustand gehen.</translation>
    </message>
    <message>
        <source>maintenance required</source>
        <translation>Wartungsbedarf</translation>
    </message>
    <message>
        <source>The value can be used. Plan maintenance.</source>
        <translation>Der Wert ist verwendbar. Planen Sie eine Wartung.</translation>
    </message>
    <message>
        <source>The value can be used. Maintenance is due soon.</source>
        <translation>Der Wert ist verwendbar. Eine Wartung ist bald fällig.</translation>
    </message>
    <message>
        <source>The device is simulating the measurement, and calls the value usable.</source>
        <translation>Das Gerät simuliert die Messung und meldet den Wert als verwendbar.</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>Schlecht</translation>
    </message>
    <message>
        <source>Uncertain</source>
        <translation>Unsicher</translation>
    </message>
    <message>
        <source>not in the manual</source>
        <translation>nicht in der Anleitung</translation>
    </message>
    <message>
        <source>at the low limit</source>
        <translation>an der unteren Grenze</translation>
    </message>
    <message>
        <source>at the high limit</source>
        <translation>an der oberen Grenze</translation>
    </message>
    <message>
        <source>constant</source>
        <translation>konstant</translation>
    </message>
    <message>
        <source>A Liquiline does not send this status. Check that it is the right byte.</source>
        <translation>Ein Liquiline sendet diesen Status nicht. Prüfen Sie, ob es das richtige Byte ist.</translation>
    </message>
    <message>
        <source>The master gets no answer from the station.</source>
        <translation>Der Master erhält vom Teilnehmer keine Antwort.</translation>
    </message>
    <message>
        <source>The device is not ready to exchange data.</source>
        <translation>Das Gerät ist nicht zum Datenaustausch bereit.</translation>
    </message>
    <message>
        <source>The modules in the master do not fit the device.</source>
        <translation>Die Module im Master passen nicht zum Gerät.</translation>
    </message>
    <message>
        <source>At least one message of the category Failure is active.</source>
        <translation>Mindestens eine Meldung der Kategorie Ausfall steht an.</translation>
    </message>
    <message>
        <source>The master asked for a function that the device lacks.</source>
        <translation>Der Master hat eine Funktion verlangt, die dem Gerät fehlt.</translation>
    </message>
    <message>
        <source>The master could not use an answer.</source>
        <translation>Der Master konnte eine Antwort nicht verwerten.</translation>
    </message>
    <message>
        <source>The master&apos;s parameters do not fit, mostly the ident number.</source>
        <translation>Die Parameter des Masters passen nicht, meist die Identnummer.</translation>
    </message>
    <message>
        <source>The device belongs to another master.</source>
        <translation>Das Gerät ist einem anderen Master zugeordnet.</translation>
    </message>
    <message>
        <source>The device waits for parameters.</source>
        <translation>Das Gerät wartet auf Parameter.</translation>
    </message>
    <message>
        <source>The device has no valid data, and wants to be asked again.</source>
        <translation>Das Gerät hat keine gültigen Daten und muss erneut abgefragt werden.</translation>
    </message>
    <message>
        <source>A slave always sets this bit.</source>
        <translation>Ein Slave setzt dieses Bit immer.</translation>
    </message>
    <message>
        <source>The device notices when its master falls silent.</source>
        <translation>Das Gerät erkennt, wenn sein Master nicht mehr abfragt.</translation>
    </message>
    <message>
        <source>A master has frozen the inputs.</source>
        <translation>Ein Master hat die Eingänge eingefroren.</translation>
    </message>
    <message>
        <source>A master holds the outputs back.</source>
        <translation>Ein Master hält die Ausgänge zurück.</translation>
    </message>
    <message>
        <source>The master has taken the station out of its cycle.</source>
        <translation>Der Master hat den Teilnehmer aus seinem Zyklus genommen.</translation>
    </message>
    <message>
        <source>There is more to tell than fits the telegram.</source>
        <translation>Es gibt mehr zu melden, als ins Telegramm passt.</translation>
    </message>
    <message>
        <source>The device has restarted.</source>
        <translation>Das Gerät wurde neu gestartet.</translation>
    </message>
    <message>
        <source>The device is back at its factory settings.</source>
        <translation>Das Gerät hat wieder seine Werkseinstellungen.</translation>
    </message>
    <message>
        <source>The ident number in use is not the one chosen on the device.</source>
        <translation>Die verwendete Identnummer ist nicht die am Gerät gewählte.</translation>
    </message>
    <message>
        <source>There is more diagnosis to read over DP-V1.</source>
        <translation>Über DP-V1 ist weitere Diagnose zu lesen.</translation>
    </message>
    <message>
        <source>The manual says that this bit is never set.</source>
        <translation>Laut Anleitung ist dieses Bit nie gesetzt.</translation>
    </message>
    <message>
        <source>Ident number %1</source>
        <translation>Identnummer %1</translation>
    </message>
    <message>
        <source>no master</source>
        <translation>kein Master</translation>
    </message>
    <message>
        <source>master %1</source>
        <translation>Master %1</translation>
    </message>
    <message>
        <source>ready</source>
        <translation>bereit</translation>
    </message>
    <message>
        <source>not decoded: %1</source>
        <translation>nicht dekodiert: %1</translation>
    </message>
    <message>
        <source>Octet.bit</source>
        <translation>Oktett.Bit</translation>
    </message>
    <message>
        <source>Meaning, if set</source>
        <translation>Bedeutung, falls gesetzt</translation>
    </message>
    <message>
        <source>PA profile</source>
        <translation>PA-Profil</translation>
    </message>
    <message>
        <source>slot %1, index %2</source>
        <translation>Slot %1, Index %2</translation>
    </message>
    <message>
        <source>it cannot read this</source>
        <translation>Lesen nicht möglich</translation>
    </message>
    <message>
        <source>it cannot write this</source>
        <translation>Schreiben nicht möglich</translation>
    </message>
    <message>
        <source>it does not support this</source>
        <translation>nicht unterstützt</translation>
    </message>
    <message>
        <source>it has no such index</source>
        <translation>Index nicht vorhanden</translation>
    </message>
    <message>
        <source>the length is wrong</source>
        <translation>falsche Länge</translation>
    </message>
    <message>
        <source>it has no such slot</source>
        <translation>Slot nicht vorhanden</translation>
    </message>
    <message>
        <source>the type is wrong</source>
        <translation>falscher Typ</translation>
    </message>
    <message>
        <source>its present state forbids this</source>
        <translation>im aktuellen Zustand nicht erlaubt</translation>
    </message>
    <message>
        <source>access is denied</source>
        <translation>Zugriff verweigert</translation>
    </message>
    <message>
        <source>the value is out of range</source>
        <translation>Wert außerhalb des Bereichs</translation>
    </message>
    <message>
        <source>it is busy</source>
        <translation>beschäftigt</translation>
    </message>
    <message>
        <source>this is not available now</source>
        <translation>derzeit nicht verfügbar</translation>
    </message>
    <message>
        <source>the reason is not known</source>
        <translation>Grund unbekannt</translation>
    </message>
    <message>
        <source>The device refuses: %1 (DP-V1 error %2).</source>
        <translation>Das Gerät lehnt ab: %1 (DP-V1-Fehler %2).</translation>
    </message>
    <message>
        <source>The device refuses DP-V1.</source>
        <translation>Das Gerät lehnt DP-V1 ab.</translation>
    </message>
    <message>
        <source>Its cyclic values and its diagnosis work without it. Units and parameters do not.</source>
        <translation>Zyklische Werte und Diagnose funktionieren auch ohne DP-V1, Einheiten und Parameter nicht.</translation>
    </message>
    <message>
        <source>PROFIBUS always uses the format 8E1.</source>
        <translation>PROFIBUS verwendet immer das Format 8E1.</translation>
    </message>
    <message>
        <source>The Liquiline adapts to the master. At other rates Lackmus can listen.</source>
        <translation>Der Liquiline passt sich dem Master an. Bei anderen Raten kann Lackmus mithören.</translation>
    </message>
    <message>
        <source>Lackmus cannot share a PROFIBUS line, and sends nothing. Take the device off its bus, or just listen.</source>
        <translation>Lackmus kann nicht neben einem anderen PROFIBUS-Master arbeiten und sendet nichts. Trennen Sie das Gerät von seinem Bus, oder hören Sie nur mit.</translation>
    </message>
    <message>
        <source>There are bytes on this line that Lackmus cannot decode.</source>
        <translation>Auf dieser Leitung kommen Bytes an, die Lackmus nicht dekodieren kann.</translation>
    </message>
    <message>
        <source>It sends nothing: they may come from a master at another baud rate. If there is none, switch the termination on, which also holds the idle line still.</source>
        <translation>Lackmus sendet nichts, denn sie können von einem Master mit anderer Baudrate stammen. Gibt es keinen, schalten Sie den Abschluss ein, der auch den Ruhepegel hält.</translation>
    </message>
    <message>
        <source>Station %1 is locked to master %2, and is left alone.</source>
        <translation>Teilnehmer %1 ist für Master %2 reserviert und bleibt unberührt.</translation>
    </message>
    <message>
        <source>If that master is gone, wait for the device&apos;s watchdog, or restart the device.</source>
        <translation>Ist dieser Master nicht mehr am Bus, warten Sie den Watchdog des Geräts ab, oder starten Sie es neu.</translation>
    </message>
    <message>
        <source>If Lackmus ended abruptly, that takes %1 s.</source>
        <translation>Wurde Lackmus abrupt beendet, dauert das %1 s.</translation>
    </message>
    <message>
        <source>Station %1 is not a Liquiline, and is left alone.</source>
        <translation>Teilnehmer %1 ist kein Liquiline und bleibt unberührt.</translation>
    </message>
    <message>
        <source>Its ident number is %1.</source>
        <translation>Seine Identnummer ist %1.</translation>
    </message>
    <message>
        <source>The device rejects the parameter telegram (Prm_Fault).</source>
        <translation>Das Gerät lehnt das Parametertelegramm ab (Prm_Fault).</translation>
    </message>
    <message>
        <source>Mostly the ident number does not fit. On the device, set Setup / General settings / Extended setup / PROFIBUS / Ident number to Automatic, or give the master the matching GSD file.</source>
        <translation>Meist passt die Identnummer nicht. Stellen Sie am Gerät Setup / Allgemeine Einstellungen / Erweitertes Setup / PROFIBUS / Identnummer auf Automatisch, oder geben Sie dem Master die passende GSD-Datei.</translation>
    </message>
    <message>
        <source>The device rejects the configuration (Cfg_Fault).</source>
        <translation>Das Gerät lehnt die Konfiguration ab (Cfg_Fault).</translation>
    </message>
    <message>
        <source>The modules must keep their order: 16 AI, 8 DI, 4 AO, 8 DO. One that is not needed is replaced by an empty module, and never left out.</source>
        <translation>Die Module müssen ihre Reihenfolge behalten: 16 AI, 8 DI, 4 AO, 8 DO. Ein nicht benötigtes wird durch ein Leermodul ersetzt und nie weggelassen.</translation>
    </message>
    <message>
        <source>It may still be starting.</source>
        <translation>Vielleicht startet es noch.</translation>
    </message>
    <message>
        <source>The device refuses a new address.</source>
        <translation>Das Gerät lehnt eine neue Adresse ab.</translation>
    </message>
    <message>
        <source>Its address switches may be set, or a master has forbidden further changes.</source>
        <translation>Vielleicht sind seine Adressschalter gesetzt, oder ein Master hat weitere Änderungen verboten.</translation>
    </message>
    <message>
        <source>The device took a DP-V1 request, and never answered it.</source>
        <translation>Das Gerät hat eine DP-V1-Anfrage angenommen und nie beantwortet.</translation>
    </message>
    <message>
        <source>At %1 the device has %2 bytes, where the manual gives %3.</source>
        <translation>Bei %1 hat das Gerät %2 Bytes, die Anleitung nennt %3.</translation>
    </message>
    <message>
        <source>Over PROFIBUS, a text can hold only ASCII characters.</source>
        <translation>Über PROFIBUS kann ein Text nur ASCII-Zeichen enthalten.</translation>
    </message>
    <message>
        <source>Modbus and PROFIBUS cannot share a line.</source>
        <translation>Modbus und PROFIBUS können nicht auf derselben Leitung laufen.</translation>
    </message>
    <message>
        <source>The text is longer than %1 characters.</source>
        <translation>Der Text ist länger als %1 Zeichen.</translation>
    </message>
    <message>
        <source>Line %1: “%2” is not a whole number of hexadecimal bytes.</source>
        <translation>Zeile %1: „%2“ besteht nicht aus vollständigen Hex-Bytes.</translation>
    </message>
    <message>
        <source>Set the PLC&apos;s display to hexadecimal.</source>
        <translation>Stellen Sie die Anzeige der SPS auf hexadezimal.</translation>
    </message>
    <message>
        <source>There are no bytes to decode.</source>
        <translation>Es gibt keine Bytes zum Dekodieren.</translation>
    </message>
    <message>
        <source>%1 bytes do not make up such inputs.</source>
        <translation>%1 Bytes ergeben keine solchen Eingänge.</translation>
    </message>
    <message>
        <source>Each of up to 16 analog inputs has 5 bytes, and each of up to 8 digital ones has 2.</source>
        <translation>Jeder von bis zu 16 Analogeingängen hat 5 Bytes, jeder von bis zu 8 digitalen hat 2.</translation>
    </message>
    <message>
        <source>These %1 bytes look like neither a diagnosis nor inputs.</source>
        <translation>Diese %1 Bytes sehen weder nach einer Diagnose noch nach Eingängen aus.</translation>
    </message>
    <message>
        <source>Check that they begin with the first byte, or say what they are.</source>
        <translation>Prüfen Sie, ob sie mit dem ersten Byte beginnen, oder geben Sie an, was sie sind.</translation>
    </message>
    <message>
        <source>These bytes may hold %1 or %2 analog inputs.</source>
        <translation>Diese Bytes können %1 oder %2 Analogeingänge enthalten.</translation>
    </message>
    <message>
        <source>Say how many there are.</source>
        <translation>Geben Sie an, wie viele es sind.</translation>
    </message>
    <message>
        <source>A status has one byte and a diagnosis at least six, but here are %1.</source>
        <translation>Ein Status hat ein Byte und eine Diagnose mindestens sechs, hier sind es aber %1.</translation>
    </message>
    <message>
        <source>%1 bytes</source>
        <translation>%1 Bytes</translation>
    </message>
    <message>
        <source>This is not a Liquiline&apos;s ident number, so only the first six octets are certain.</source>
        <translation>Das ist keine Identnummer eines Liquiline, daher sind nur die ersten sechs Oktette sicher.</translation>
    </message>
    <message>
        <source>The inputs carry no units: those are set on the device.</source>
        <translation>Die Eingänge enthalten keine Einheiten; diese sind am Gerät eingestellt.</translation>
    </message>
    <message>
        <source>They are numbered as they come. An empty module in the PLC shifts the numbers.</source>
        <translation>Sie sind der Reihe nach nummeriert. Ein Leermodul in der SPS verschiebt die Nummern.</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Qualität</translation>
    </message>
    <message>
        <source>Substatus</source>
        <translation>Substatus</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenze</translation>
    </message>
    <message>
        <source>Status byte</source>
        <translation>Statusbyte</translation>
    </message>
    <message>
        <source>Input image</source>
        <translation>Eingangsabbild</translation>
    </message>
    <message>
        <source>Is the answer ready?</source>
        <translation>Ist die Antwort bereit?</translation>
    </message>
    <message>
        <source>Open a connection</source>
        <translation>Verbindung öffnen</translation>
    </message>
    <message>
        <source>Keep the connection</source>
        <translation>Verbindung halten</translation>
    </message>
    <message>
        <source>Close the connection</source>
        <translation>Verbindung schließen</translation>
    </message>
    <message>
        <source>Read %1</source>
        <translation>Lies %1</translation>
    </message>
    <message>
        <source>Write %1</source>
        <translation>Schreibe %1</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>%1 geschrieben</translation>
    </message>
    <message>
        <source>Is anybody there?</source>
        <translation>Teilnehmerabfrage</translation>
    </message>
    <message>
        <source>Data exchange, no outputs</source>
        <translation>Datenaustausch, keine Ausgänge</translation>
    </message>
    <message>
        <source>Data exchange, %1 bytes of outputs</source>
        <translation>Datenaustausch, %1 Bytes Ausgänge</translation>
    </message>
    <message>
        <source>Release the station</source>
        <translation>Teilnehmer freigeben</translation>
    </message>
    <message>
        <source>Parameters for ident number %1</source>
        <translation>Parameter für Identnummer %1</translation>
    </message>
    <message>
        <source>Configuration: %1 AI, %2 DI, %3 bytes of outputs</source>
        <translation>Konfiguration: %1 AI, %2 DI, %3 Bytes Ausgänge</translation>
    </message>
    <message>
        <source>Take address %1</source>
        <translation>Adresse %1 annehmen</translation>
    </message>
    <message>
        <source>Ask for the diagnosis</source>
        <translation>Diagnose anfordern</translation>
    </message>
    <message>
        <source>Token from %1 to %2. Its repeats are not listed.</source>
        <translation>Token von %1 an %2. Seine Wiederholungen werden nicht gelistet.</translation>
    </message>
    <message>
        <source>Refused: a fault in the request</source>
        <translation>Abgelehnt: Fehler in der Anfrage</translation>
    </message>
    <message>
        <source>Refused: no resources</source>
        <translation>Abgelehnt: keine Ressourcen</translation>
    </message>
    <message>
        <source>Refused: this service is not enabled</source>
        <translation>Abgelehnt: Dienst nicht aktiviert</translation>
    </message>
    <message>
        <source>Acknowledged</source>
        <translation>Quittiert</translation>
    </message>
    <message>
        <source>A new diagnosis waits.</source>
        <translation>Eine neue Diagnose liegt vor.</translation>
    </message>
    <message>
        <source>Probably: %1</source>
        <translation>Vermutlich: %1</translation>
    </message>
    <message>
        <source>Last heard</source>
        <translation>Zuletzt gehört</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Teilnehmer</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Eingänge</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>Teilnehmer</translation>
    </message>
    <message>
        <source>PROFIBUS decoder</source>
        <translation>PROFIBUS-Decoder</translation>
    </message>
    <message>
        <source>Serial: PROFIBUS DP</source>
        <translation>Seriell: PROFIBUS DP</translation>
    </message>
    <message>
        <source>These bytes are</source>
        <translation>Art der Bytes</translation>
    </message>
    <message>
        <source>Analog inputs</source>
        <translation>Analogeingänge</translation>
    </message>
    <message>
        <source>Paste a Liquiline&apos;s status byte, diagnosis telegram or input image in hexadecimal, as the PLC shows it. No connection is needed.</source>
        <translation>Fügen Sie Statusbyte, Diagnosetelegramm oder Eingangsabbild eines Liquiline hexadezimal ein, wie die SPS es zeigt. Eine Verbindung ist nicht nötig.</translation>
    </message>
    <message>
        <source>Save versions, settings and a device&apos;s traffic for whoever helps you.</source>
        <translation>Versionen, Einstellungen und den Busverkehr eines Geräts für den Support speichern.</translation>
    </message>
    <message>
        <source>Print the manual page, in roff.</source>
        <translation>Die Handbuchseite ausgeben, in roff.</translation>
    </message>
    <message>
        <source>Print the completion script for bash.</source>
        <translation>Das Vervollständigungsskript für bash ausgeben.</translation>
    </message>
    <message>
        <source>See also</source>
        <translation>Siehe auch</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Apart from the quick start, the manual is in English.</source>
        <translation>Bis auf den Schnellstart ist das Handbuch auf Englisch.</translation>
    </message>
    <message>
        <source>Help for this page</source>
        <translation>Hilfe zu dieser Seite</translation>
    </message>
    <message>
        <source>Save a support file…</source>
        <translation>Supportdatei speichern…</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>Go to the list</source>
        <translation>Zur Liste</translation>
    </message>
    <message>
        <source>Next page</source>
        <translation>Nächste Seite</translation>
    </message>
    <message>
        <source>Previous page</source>
        <translation>Vorige Seite</translation>
    </message>
    <message>
        <source>Colours of the system</source>
        <translation>Systemfarben</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>a message has gone</source>
        <translation>eine Meldung ist gegangen</translation>
    </message>
    <message>
        <source>Search by name, key, slot or index</source>
        <translation>Nach Name, Schlüssel, Slot oder Index suchen</translation>
    </message>
    <message>
        <source>Line %1 is taken as the units.</source>
        <translation>Zeile %1 wird als Zeile der Einheiten gelesen.</translation>
    </message>
    <message>
        <source>Nothing has been heard yet. A line is silent unless a master is asking. If one is, check the wiring.</source>
        <translation>Bisher wurde nichts empfangen. Solange kein Master abfragt, ist die Leitung still. Fragt einer ab, prüfen Sie die Verdrahtung.</translation>
    </message>
    <message>
        <source>To write it anyway, give --force.</source>
        <translation>Mit --force wird es trotzdem geschrieben.</translation>
    </message>
    <message>
        <source>Where the history, the settings and your own files are kept.</source>
        <translation>Wo die Historie, die Einstellungen und Ihre eigenen Dateien liegen.</translation>
    </message>
    <message>
        <source>Name a folder.</source>
        <translation>Geben Sie einen Ordner an.</translation>
    </message>
    <message>
        <source>Write even values that cannot be right.</source>
        <translation>Auch Werte schreiben, die nicht stimmen können.</translation>
    </message>
    <message>
        <source>It is taken as %1.</source>
        <translation>Verwendet wird %1.</translation>
    </message>
    <message>
        <source>Type the one that you mean:</source>
        <translation>Geben Sie ein, was Sie meinen:</translation>
    </message>
    <message>
        <source>“%1” for “%2” may mean %3 or %4.</source>
        <translation>„%1“ für „%2“ kann %3 oder %4 bedeuten.</translation>
    </message>
    <message>
        <source>Choose another name.</source>
        <translation>Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Lackmus keeps its own data in that file.</source>
        <translation>In dieser Datei speichert Lackmus seine eigenen Daten.</translation>
    </message>
    <message>
        <source>That is the file that is being read.</source>
        <translation>Das ist die Datei, die gerade gelesen wird.</translation>
    </message>
    <message>
        <source>The sensor accepts the result, but its rating does not cover the cautions. Read them before you store it.</source>
        <translation>Der Sensor nimmt das Ergebnis an, doch seine Bewertung erfasst die Warnhinweise nicht. Lesen Sie diese vor dem Speichern.</translation>
    </message>
    <message>
        <source>The sensor reports a failure (NE 107 F): %1. Fix that first. If it persists, the record will carry a caution.</source>
        <translation>Der Sensor meldet einen Ausfall (NE 107 F): %1. Beheben Sie ihn zuerst. Bleibt er bestehen, erhält der Eintrag einen Warnhinweis.</translation>
    </message>
    <message>
        <source>Rinse the electrode and put it back. Review the cautions before you release the dosing.</source>
        <translation>Spülen Sie die Elektrode und bauen Sie sie wieder ein. Prüfen Sie die Warnhinweise, bevor Sie die Dosierung freigeben.</translation>
    </message>
    <message>
        <source>The sensor answers, but may still be storing. Its logbook will tell in a minute.</source>
        <translation>Der Sensor antwortet, speichert aber vielleicht noch. In einer Minute gibt sein Logbuch Auskunft.</translation>
    </message>
    <message>
        <source>The sensor&apos;s result is the same as its previous one. It may not have computed a new one.</source>
        <translation>Das Ergebnis des Sensors gleicht seinem vorigen. Vielleicht hat er kein neues berechnet.</translation>
    </message>
    <message>
        <source>The sensor has changed its result since it was shown.</source>
        <translation>Der Sensor hat sein Ergebnis geändert, seit es angezeigt wurde.</translation>
    </message>
    <message>
        <source>Calibrate again.</source>
        <translation>Kalibrieren Sie erneut.</translation>
    </message>
    <message>
        <source>It reports termination.</source>
        <translation>Abschluss laut Gerät eingeschaltet.</translation>
    </message>
    <message>
        <source>It reports no termination.</source>
        <translation>Abschluss laut Gerät ausgeschaltet.</translation>
    </message>
    <message>
        <source>It cannot be read.</source>
        <translation>Der Abschluss lässt sich nicht auslesen.</translation>
    </message>
    <message>
        <source>Set like this, they give address %1, which the menu cannot change.</source>
        <translation>So gestellt ergeben sie Adresse %1, die sich im Menü nicht ändern lässt.</translation>
    </message>
    <message>
        <source>With switch 9 on, the device refuses every write over the bus.</source>
        <translation>Ist Schalter 9 eingeschaltet, lehnt das Gerät jedes Schreiben über den Bus ab.</translation>
    </message>
    <message>
        <source>Switch 9 is write protection. To allow writes, it must be off.</source>
        <translation>Schalter 9 ist der Schreibschutz. Zum Schreiben muss er ausgeschaltet sein.</translation>
    </message>
    <message>
        <source>“%1” has changed meanwhile, from %2 to %3.</source>
        <translation>„%1“ hat sich inzwischen von %2 auf %3 geändert.</translation>
    </message>
    <message>
        <source>Somebody may have changed it, or this is another device. Check that, and begin again.</source>
        <translation>Vielleicht hat jemand den Wert geändert, oder es ist ein anderes Gerät. Prüfen Sie das und beginnen Sie von vorn.</translation>
    </message>
    <message>
        <source>%1 cannot be right for “%2”. It must lie between %3 and %4.</source>
        <translation>%1 kann für „%2“ nicht stimmen. Der Wert muss zwischen %3 und %4 liegen.</translation>
    </message>
    <message>
        <source>%1 is unusual for “%2”. It normally lies between %3 and %4.</source>
        <translation>%1 ist für „%2“ ungewöhnlich. Meist liegt der Wert zwischen %3 und %4.</translation>
    </message>
    <message>
        <source>“%1” (%2) must not lie above “%3” (%4).</source>
        <translation>„%1“ (%2) darf nicht über „%3“ (%4) liegen.</translation>
    </message>
    <message>
        <source>%1 may mean “%2”, or the choice with that code, “%3”. Write #%4 for the first or #%1 for the second.</source>
        <translation>%1 kann „%2“ bedeuten oder die Auswahl mit diesem Code, „%3“. Schreiben Sie #%4 für das Erste oder #%1 für das Zweite.</translation>
    </message>
    <message>
        <source>%1 stays forced or simulated, whatever the process does: %2.</source>
        <translation>%1 hat noch erzwungene oder simulierte Ausgänge, die dem Prozess nicht folgen: %2.</translation>
    </message>
    <message>
        <source>Due: the last one was rejected</source>
        <translation>Fällig: letzte Kalibrierung abgelehnt</translation>
    </message>
    <message>
        <source>Due: the last one is not confirmed</source>
        <translation>Fällig: letzte Kalibrierung nicht bestätigt</translation>
    </message>
    <message>
        <source>Due: the sensor reported a failure</source>
        <translation>Fällig: der Sensor hat einen Ausfall gemeldet</translation>
    </message>
    <message>
        <source>Due: the last one has no date</source>
        <translation>Fällig: letzte Kalibrierung ohne Datum</translation>
    </message>
    <message>
        <source>Due: the date of the last one cannot be right</source>
        <translation>Fällig: letztes Kalibrierdatum kann nicht stimmen</translation>
    </message>
    <message>
        <source>Cautions</source>
        <translation>Warnhinweise</translation>
    </message>
    <message>
        <source>%1, with cautions</source>
        <translation>%1, mit Warnhinweisen</translation>
    </message>
    <message>
        <source>Damaged rows in the history: %1. They are left out, so a calibration may be missing. Reading a sensor&apos;s logbook brings its entries back.</source>
        <translation>Beschädigte Zeilen in der Historie: %1. Sie werden ausgelassen, daher kann eine Kalibrierung fehlen. Das Auslesen des Logbuchs holt die Einträge eines Sensors zurück.</translation>
    </message>
    <message>
        <source>Damaged, and left out: %1.</source>
        <translation>Beschädigt und ausgelassen: %1.</translation>
    </message>
    <message>
        <source>The device has no way to hold it.</source>
        <translation>Das Gerät kann diesen Wert nicht darstellen.</translation>
    </message>
    <message>
        <source>It must be four numbers from 0 to 255, with points between them.</source>
        <translation>Es müssen vier Zahlen von 0 bis 255 sein, durch Punkte getrennt.</translation>
    </message>
    <message>
        <source>Give the minimum and the maximum, like [0, 14].</source>
        <translation>Geben Sie Minimum und Maximum an, etwa [0, 14].</translation>
    </message>
    <message>
        <source>Its date does not fit the order of the sensor&apos;s calibrations.</source>
        <translation>Das Datum passt nicht zur Reihenfolge der Kalibrierungen dieses Sensors.</translation>
    </message>
    <message>
        <source>This is their order along the cable: judge the termination</source>
        <translation>Die Reihenfolge am Kabel stimmt: Abschluss beurteilen</translation>
    </message>
    <message>
        <source>Which do you mean?</source>
        <translation>Was meinen Sie?</translation>
    </message>
    <message>
        <source>Write anyway</source>
        <translation>Trotzdem schreiben</translation>
    </message>
    <message>
        <source>This page changes once its work is done and you leave it.</source>
        <translation>Diese Seite wird umgestellt, sobald der laufende Vorgang beendet ist und Sie die Seite verlassen.</translation>
    </message>
    <message>
        <source>This shows how to set them. Lackmus cannot read how they are set.</source>
        <translation>So sind sie einzustellen. Wie sie tatsächlich stehen, kann Lackmus nicht auslesen.</translation>
    </message>
    <message>
        <source>No sensor is due.</source>
        <translation>Kein Sensor ist fällig.</translation>
    </message>
    <message>
        <source>This is not the sensor&apos;s latest record. That is %1: %2.</source>
        <translation>Das ist nicht der neueste Eintrag dieses Sensors. Der neueste ist %1: %2.</translation>
    </message>
    <message>
        <source>That is neither %1 nor %2.</source>
        <translation>Das ist weder %1 noch %2.</translation>
    </message>
    <message>
        <source>The slope has fallen sharply. Compare the recognised buffers with the bottles: pH 9.18 can pass for 10.01.</source>
        <translation>Die Steilheit ist stark gefallen. Vergleichen Sie die erkannten Puffer mit den Flaschen: pH 9,18 kann für 10,01 gehalten werden.</translation>
    </message>
    <message>
        <source>The sensor stays in step %1.</source>
        <translation>Der Sensor bleibt in Schritt %1.</translation>
    </message>
    <message>
        <source>Lackmus shows this type, but cannot write it.</source>
        <translation>Lackmus zeigt diesen Typ an, kann ihn aber nicht schreiben.</translation>
    </message>
    <message>
        <source>Due: the last two-point calibration was rejected</source>
        <translation>Fällig: die letzte Zweipunktkalibrierung wurde abgelehnt</translation>
    </message>
    <message>
        <source>Due: a slope of %1 was measured</source>
        <translation>Fällig: eine Steilheit von %1 wurde gemessen</translation>
    </message>
    <message>
        <source>Due: the last record is damaged</source>
        <translation>Fällig: der letzte Eintrag ist beschädigt</translation>
    </message>
    <message>
        <source>Doubtful date</source>
        <translation>Zweifelhaftes Datum</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>%1 (doubtful)</source>
        <translation>%1 (zweifelhaft)</translation>
    </message>
    <message>
        <source>The sensor holds these values, but its logbook has no entry for them.</source>
        <translation>Der Sensor hat diese Werte, doch in seinem Logbuch fehlt der Eintrag dazu.</translation>
    </message>
    <message>
        <source>It must be a multiple of %1.</source>
        <translation>Der Wert muss ein Vielfaches von %1 sein.</translation>
    </message>
    <message>
        <source>The history is damaged, and may lack a later calibration or its cautions.</source>
        <translation>Die Historie ist beschädigt. Eine spätere Kalibrierung oder ihre Warnhinweise können fehlen.</translation>
    </message>
    <message>
        <source>The signal is stable, but the point is not captured.</source>
        <translation>Das Signal ist stabil, aber der Punkt ist nicht übernommen.</translation>
    </message>
    <message>
        <source>Understood</source>
        <translation>Verstanden</translation>
    </message>
    <message>
        <source>Unwritten changes and open questions were meant for the other one, and are dropped.</source>
        <translation>Nicht geschriebene Änderungen und offene Fragen galten dem vorigen Gerät und sind verworfen.</translation>
    </message>
    <message>
        <source>None of these is a USB adapter.</source>
        <translation>Keine davon ist ein USB-Adapter.</translation>
    </message>
    <message>
        <source>Another program uses this port.</source>
        <translation>Ein anderes Programm benutzt diese Schnittstelle.</translation>
    </message>
    <message>
        <source>Then check the line again.</source>
        <translation>Prüfen Sie die Leitung danach erneut.</translation>
    </message>
    <message>
        <source>Check the address, the device&apos;s power and wiring, and the baud rate and format that the gateway uses.</source>
        <translation>Prüfen Sie die Adresse, Versorgung und Verdrahtung des Geräts sowie Baudrate und Format im Gateway.</translation>
    </message>
    <message>
        <source>The gateway answers, but no device behind it does.</source>
        <translation>Das Gateway antwortet, aber kein Gerät dahinter.</translation>
    </message>
    <message>
        <source>The network connection is up, but no reply came at the addresses that were tried.</source>
        <translation>Die Netzwerkverbindung steht, doch unter den versuchten Adressen kam keine Antwort.</translation>
    </message>
    <message>
        <source>Check whether Modbus TCP or RTU is spoken there.</source>
        <translation>Prüfen Sie, ob die Gegenstelle Modbus TCP oder RTU verwendet.</translation>
    </message>
    <message>
        <source>The adapter must switch between sending and receiving by itself, and no other program may have its port open.</source>
        <translation>Der Adapter muss selbst zwischen Senden und Empfangen umschalten, und kein anderes Programm darf seine Schnittstelle geöffnet haben.</translation>
    </message>
    <message>
        <source>Replies do not fit their request: %1 of %2.</source>
        <translation>Antworten passen nicht zur Anfrage: %1 von %2.</translation>
    </message>
    <message>
        <source>The device or gateway says that it is busy.</source>
        <translation>Das Gerät oder Gateway meldet „beschäftigt“.</translation>
    </message>
    <message>
        <source>%1 of %2 requests were put off.</source>
        <translation>%1 von %2 Anfragen wurden zurückgestellt.</translation>
    </message>
    <message>
        <source>Let it finish what it is doing, or take other clients off the gateway. Then check again.</source>
        <translation>Warten Sie, bis es fertig ist, oder trennen Sie andere Clients vom Gateway. Prüfen Sie dann erneut.</translation>
    </message>
    <message>
        <source>No other master was heard.</source>
        <translation>Es war kein anderer Master zu hören.</translation>
    </message>
    <message>
        <source>No reply here: %1.</source>
        <translation>Hier kam keine Antwort: %1.</translation>
    </message>
    <message>
        <source>Looking for a device elsewhere…</source>
        <translation>Suche mit anderen Adressen und Einstellungen…</translation>
    </message>
    <message>
        <source>Something answers here: %1.</source>
        <translation>Hier antwortet etwas: %1.</translation>
    </message>
    <message>
        <source>over the network</source>
        <translation>über das Netzwerk</translation>
    </message>
    <message>
        <source>Request %1 of %2</source>
        <translation>Anfrage %1 von %2</translation>
    </message>
    <message>
        <source>If it is plugged in and has no port, the braille service brltty may have taken it. Remove that package unless you need it.</source>
        <translation>Steckt er und hat keine Schnittstelle, hat ihn womöglich der Braille-Dienst brltty belegt. Entfernen Sie dieses Paket, wenn Sie es nicht brauchen.</translation>
    </message>
    <message>
        <source>%1 does not take %2 baud: its driver has set %3.</source>
        <translation>%1 nimmt %2 Baud nicht an: Der Treiber hat %3 eingestellt.</translation>
    </message>
    <message>
        <source>Use another adapter, or another baud rate.</source>
        <translation>Nehmen Sie einen anderen Adapter oder eine andere Baudrate.</translation>
    </message>
    <message>
        <source>Another adapter cannot be told from this one, and Lackmus does not guess. Plug this one in again. If it does not reconnect, disconnect the line and choose the port anew.</source>
        <translation>Ein anderer Adapter ist von diesem nicht zu unterscheiden, daher wählt Lackmus keinen aus. Stecken Sie diesen wieder ein. Verbindet er sich nicht, trennen Sie die Leitung und wählen Sie die Schnittstelle neu.</translation>
    </message>
    <message>
        <source>Another program has the port open too, and may be taking the replies: %1. Close it.</source>
        <translation>Auch ein anderes Programm hat die Schnittstelle geöffnet und fängt womöglich die Antworten ab: %1. Beenden Sie es.</translation>
    </message>
    <message>
        <source>The gateway answers, and reports that the device does not. Check the address, and the line behind the gateway.</source>
        <translation>Das Gateway antwortet und meldet, dass das Gerät nicht antwortet. Prüfen Sie die Adresse und die Leitung hinter dem Gateway.</translation>
    </message>
    <message>
        <source>Address %1 is busy.</source>
        <translation>Adresse %1 ist beschäftigt.</translation>
    </message>
    <message>
        <source>Try again in a moment.</source>
        <translation>Versuchen Sie es gleich noch einmal.</translation>
    </message>
    <message>
        <source>It confirms another register, count or value.</source>
        <translation>Sie bestätigt ein anderes Register, eine andere Anzahl oder einen anderen Wert.</translation>
    </message>
    <message>
        <source>Its function is %1, not %2.</source>
        <translation>Ihre Funktion ist %1 statt %2.</translation>
    </message>
    <message>
        <source>It has %1 bytes after the address, not %2.</source>
        <translation>Sie hat nach der Adresse %1 statt %2 Bytes.</translation>
    </message>
    <message>
        <source>It announces %1 bytes, and has %2.</source>
        <translation>Sie kündigt %1 Bytes an und hat %2.</translation>
    </message>
    <message>
        <source>Address %1 was asked, and the reply came from address %2.</source>
        <translation>Gefragt war Adresse %1, geantwortet hat Adresse %2.</translation>
    </message>
    <message>
        <source>It may be another device&apos;s, and is not used. Check the address, and how a gateway maps it.</source>
        <translation>Die Antwort kann von einem anderen Gerät stammen und wird nicht verwendet. Prüfen Sie die Adresse und ihre Zuordnung in einem Gateway.</translation>
    </message>
    <message>
        <source>The computer seems to have been asleep.</source>
        <translation>Der Rechner war offenbar im Ruhezustand.</translation>
    </message>
    <message>
        <source>Lackmus identifies the device again before it goes on.</source>
        <translation>Lackmus identifiziert das Gerät neu, bevor es weitergeht.</translation>
    </message>
    <message>
        <source>The device has accepted the request, and needs more time (exception 05).</source>
        <translation>Das Gerät hat die Anfrage angenommen und braucht noch Zeit (Fehlercode 05).</translation>
    </message>
    <message>
        <source>The device or gateway is busy (exception 06).</source>
        <translation>Das Gerät oder Gateway ist beschäftigt (Fehlercode 06).</translation>
    </message>
    <message>
        <source>The gateway has no path to the device (exception 0A).</source>
        <translation>Das Gateway hat keine Route zum Gerät (Fehlercode 0A).</translation>
    </message>
    <message>
        <source>Check the address, and which addresses the gateway passes on.</source>
        <translation>Prüfen Sie die Adresse, und welche Adressen das Gateway weiterleitet.</translation>
    </message>
    <message>
        <source>A reply from %1 has the transaction number %2, where the request had %3.</source>
        <translation>Eine Antwort von %1 hat die Transaktionsnummer %2, die Anfrage hatte %3.</translation>
    </message>
    <message>
        <source>A reply from %1 was cut short or has a wrong length: it announces %2 bytes, and %3 came.</source>
        <translation>Eine Antwort von %1 ist abgeschnitten oder hat eine falsche Länge: Sie kündigt %2 Bytes an, es kamen %3.</translation>
    </message>
    <message>
        <source>The fault lies in the gateway or the device, not in the network.</source>
        <translation>Der Fehler liegt im Gateway oder Gerät, nicht im Netzwerk.</translation>
    </message>
    <message>
        <source>As a PROFIBUS master, Lackmus works at 9600 and 19200 baud only.</source>
        <translation>Als PROFIBUS-Master arbeitet Lackmus nur mit 9600 und 19200 Baud.</translation>
    </message>
    <message>
        <source>Busy (exception 06)</source>
        <translation>Beschäftigt (Fehlercode 06)</translation>
    </message>
    <message>
        <source>Accepted (exception 05)</source>
        <translation>Angenommen (Fehlercode 05)</translation>
    </message>
    <message>
        <source>Gateway timeout (0B)</source>
        <translation>Gateway-Timeout (0B)</translation>
    </message>
    <message>
        <source>Reply from another address</source>
        <translation>Antwort von anderer Adresse</translation>
    </message>
    <message>
        <source>Malformed reply</source>
        <translation>Fehlerhaft aufgebaute Antwort</translation>
    </message>
    <message>
        <source>This telegram carries neither a diagnosis nor inputs.</source>
        <translation>Dieses Telegramm enthält weder eine Diagnose noch Eingangsdaten.</translation>
    </message>
    <message>
        <source>Paste the slave&apos;s reply from SAP 60, or its reply to a data exchange.</source>
        <translation>Fügen Sie die Antwort des Slaves von SAP 60 ein, oder seine Antwort im Datenaustausch.</translation>
    </message>
    <message>
        <source>Something answered once, and then no more.</source>
        <translation>Etwas hat einmal geantwortet und dann nicht mehr.</translation>
    </message>
    <message>
        <source>The line is too busy to read it.</source>
        <translation>Die Leitung ist zu ausgelastet, um den Wert zu lesen.</translation>
    </message>
    <message>
        <source>Reading from %1 failed.</source>
        <translation>Das Lesen von %1 ist fehlgeschlagen.</translation>
    </message>
    <message>
        <source>It is not read while the line is being searched.</source>
        <translation>Der Wert wird nicht gelesen, solange die Leitung durchsucht wird.</translation>
    </message>
    <message>
        <source>It is meant for another request, and is not used. The device may need a longer timeout, or the gateway mixes up its replies.</source>
        <translation>Sie gehört zu einer anderen Anfrage und wird nicht verwendet. Womöglich braucht das Gerät ein längeres Timeout, oder das Gateway verwechselt seine Antworten.</translation>
    </message>
    <message>
        <source>This telegram carries something else: %1.</source>
        <translation>Dieses Telegramm enthält etwas anderes: %1.</translation>
    </message>
    <message>
        <source>This is a telegram that is cut short or damaged.</source>
        <translation>Dies ist ein abgeschnittenes oder beschädigtes Telegramm.</translation>
    </message>
    <message>
        <source>Paste all of it, or only its data.</source>
        <translation>Fügen Sie es ganz ein, oder nur seine Daten.</translation>
    </message>
    <message>
        <source>Another device</source>
        <translation>Anderes Gerät</translation>
    </message>
    <message>
        <source>Read back from the sensor: %1.</source>
        <translation>Aus dem Sensor zurückgelesen: %1.</translation>
    </message>
    <message>
        <source>The buffer %1 lies outside %2 to %3.</source>
        <translation>Der Puffer %1 liegt außerhalb von %2 bis %3.</translation>
    </message>
    <message>
        <source>With one point, only a buffer near %1 can be recognised.</source>
        <translation>Mit einem Punkt lässt sich nur ein Puffer nahe %1 erkennen.</translation>
    </message>
    <message>
        <source>A backup is being restored.</source>
        <translation>Eine Sicherung wird gerade zurückgespielt.</translation>
    </message>
    <message>
        <source>A sensor is being replaced.</source>
        <translation>Ein Sensor wird gerade getauscht.</translation>
    </message>
    <message>
        <source>A command is being sent.</source>
        <translation>Ein Kommando wird gerade gesendet.</translation>
    </message>
    <message>
        <source>Settings are being written.</source>
        <translation>Einstellungen werden gerade geschrieben.</translation>
    </message>
    <message>
        <source>The device is not reserved for this write.</source>
        <translation>Das Gerät ist für diesen Schreibzugriff nicht reserviert.</translation>
    </message>
    <message>
        <source>The sensor did not answer.</source>
        <translation>Der Sensor hat nicht geantwortet.</translation>
    </message>
    <message>
        <source>The line failed.</source>
        <translation>Die Leitung war gestört.</translation>
    </message>
    <message>
        <source>The sensor refused a request.</source>
        <translation>Der Sensor hat eine Anfrage abgelehnt.</translation>
    </message>
    <message>
        <source>The sensor did not carry out a step, or did not keep a value.</source>
        <translation>Der Sensor hat einen Schritt nicht ausgeführt oder einen Wert nicht behalten.</translation>
    </message>
    <message>
        <source>It is not known whether a value was written.</source>
        <translation>Es ist nicht bekannt, ob ein Wert geschrieben wurde.</translation>
    </message>
    <message>
        <source>The sensor was in a calibration that Lackmus did not control.</source>
        <translation>Der Sensor war in einer Kalibrierung, die nicht von Lackmus gesteuert wurde.</translation>
    </message>
    <message>
        <source>The calibration could not go on.</source>
        <translation>Die Kalibrierung konnte nicht fortgesetzt werden.</translation>
    </message>
    <message>
        <source>There is no driver for the family “%1”.</source>
        <translation>Für die Familie „%1“ gibt es keinen Treiber.</translation>
    </message>
    <message>
        <source>The driver “%1” needs these, and they are missing or of another type: %2.</source>
        <translation>Der Treiber „%1“ braucht diese Parameter; sie fehlen oder haben einen anderen Typ: %2.</translation>
    </message>
    <message>
        <source>The sensor&apos;s alarms could not be read, so it may have a failure.</source>
        <translation>Die Alarme des Sensors ließen sich nicht lesen; ein Ausfall ist daher nicht ausgeschlossen.</translation>
    </message>
    <message>
        <source>The gateway did not reach the sensor (exception %1).</source>
        <translation>Das Gateway hat den Sensor nicht erreicht (Fehlercode %1).</translation>
    </message>
    <message>
        <source>A reply did not fit its request.</source>
        <translation>Eine Antwort passte nicht zu ihrer Anfrage.</translation>
    </message>
    <message>
        <source>Store this calibration? Or type “leave” to record it as a passed check. [y/leave/N]</source>
        <translation>Diese Kalibrierung speichern? Oder mit „leave“ als bestandene Prüfung festhalten. [j/leave/N]</translation>
    </message>
    <message>
        <source>This bottle is past its use-by date: %1.</source>
        <translation>Diese Flasche ist abgelaufen: %1.</translation>
    </message>
    <message>
        <source>There are no bottles yet.</source>
        <translation>Es sind noch keine Flaschen eingetragen.</translation>
    </message>
    <message>
        <source>There is no bottle of %1.</source>
        <translation>Es gibt keine Flasche mit %1.</translation>
    </message>
    <message>
        <source>List your standards. A new bottle takes the place of the one with its value.</source>
        <translation>Ihre Standards auflisten. Eine neue Flasche ersetzt die mit demselben Wert.</translation>
    </message>
    <message>
        <source>The bottle&apos;s unit. Default: pH.</source>
        <translation>Die Einheit der Flasche. Vorgabe: pH.</translation>
    </message>
    <message>
        <source>Its maker.</source>
        <translation>Der Hersteller.</translation>
    </message>
    <message>
        <source>Its lot.</source>
        <translation>Die Charge.</translation>
    </message>
    <message>
        <source>Its use-by date.</source>
        <translation>Das Haltbarkeitsdatum.</translation>
    </message>
    <message>
        <source>The number of its certificate.</source>
        <translation>Die Nummer des Zertifikats.</translation>
    </message>
    <message>
        <source>The expanded uncertainty (k = 2) that its certificate gives.</source>
        <translation>Die erweiterte Unsicherheit (k = 2) laut Zertifikat.</translation>
    </message>
    <message>
        <source>After storing, check in a standard of this value.</source>
        <translation>Nach dem Speichern in einem Standard mit diesem Wert prüfen.</translation>
    </message>
    <message>
        <source>No sample of this sensor is waiting.</source>
        <translation>Für diesen Sensor steht keine Probe aus.</translation>
    </message>
    <message>
        <source>Give the laboratory&apos;s value.</source>
        <translation>Geben Sie den Laborwert an.</translation>
    </message>
    <message>
        <source>Take one with “grab take”.</source>
        <translation>Nehmen Sie eine mit „grab take“.</translation>
    </message>
    <message>
        <source>Take a grab sample now, and correct the zero point by its laboratory value later.</source>
        <translation>Jetzt eine Probe nehmen und den Nullpunkt später nach ihrem Laborwert korrigieren.</translation>
    </message>
    <message>
        <source>For the record: what measured the sample.</source>
        <translation>Für das Protokoll: womit die Probe gemessen wurde.</translation>
    </message>
    <message>
        <source>A sensor cannot replace itself.</source>
        <translation>Ein Sensor kann sich nicht selbst ersetzen.</translation>
    </message>
    <message>
        <source>Show or change the measuring point of a sensor in the history.</source>
        <translation>Die Messstelle eines Sensors in der Historie zeigen oder ändern.</translation>
    </message>
    <message>
        <source>The measuring point&apos;s name.</source>
        <translation>Der Name der Messstelle.</translation>
    </message>
    <message>
        <source>Its customer.</source>
        <translation>Der Kunde.</translation>
    </message>
    <message>
        <source>Its site.</source>
        <translation>Der Standort.</translation>
    </message>
    <message>
        <source>Its rule set. “rules” lists them.</source>
        <translation>Der Regelsatz. „rules“ listet die Regelsätze auf.</translation>
    </message>
    <message>
        <source>The sensor whose place this one has taken.</source>
        <translation>Der Sensor, den dieser ersetzt hat.</translation>
    </message>
    <message>
        <source>It cannot get a number, and is saved as a draft.</source>
        <translation>Es kann keine Nummer erhalten und bleibt ein Entwurf.</translation>
    </message>
    <message>
        <source>It does not say who issues it. “report letterhead --company” sets that.</source>
        <translation>Der Aussteller fehlt. Tragen Sie ihn mit „report letterhead --company“ ein.</translation>
    </message>
    <message>
        <source>Give out no new number for the certificate.</source>
        <translation>Keine neue Nummer für das Zertifikat vergeben.</translation>
    </message>
    <message>
        <source>List the rule sets: tolerances, limits and intervals.</source>
        <translation>Die Regelsätze auflisten: Toleranzen, Grenzen und Intervalle.</translation>
    </message>
    <message>
        <source>A sensor can be checked only while it measures.</source>
        <translation>Ein Sensor lässt sich nur prüfen, während er misst.</translation>
    </message>
    <message>
        <source>Check a sensor&apos;s readings in standards. Nothing is written.</source>
        <translation>Die Anzeige eines Sensors in Standards prüfen. Es wird nichts geschrieben.</translation>
    </message>
    <message>
        <source>How many buffers are to be recognised. Default: 1.</source>
        <translation>Wie viele Puffer erkannt werden sollen. Vorgabe: 1.</translation>
    </message>
    <message>
        <source>No write fits the search.</source>
        <translation>Kein Schreibzugriff passt zur Suche.</translation>
    </message>
    <message>
        <source>Show what Lackmus has written to devices, newest first.</source>
        <translation>Zeigen, was Lackmus in Geräte geschrieben hat, das Neueste zuerst.</translation>
    </message>
    <message>
        <source>Also save them in this file.</source>
        <translation>Die Schreibzugriffe auch in dieser Datei speichern.</translation>
    </message>
    <message>
        <source>Extra time for a drifting signal. Default: 180, and more while it is clearly settling.</source>
        <translation>Zusätzliche Wartezeit bei driftendem Signal. Vorgabe: 180, und mehr, solange es erkennbar zur Ruhe kommt.</translation>
    </message>
    <message>
        <source>The rule set, in place of the measuring point&apos;s. “rules” lists them.</source>
        <translation>Ein anderer Regelsatz als der der Messstelle. „rules“ listet die Regelsätze auf.</translation>
    </message>
    <message>
        <source>The largest deviation that passes, in place of the rule set&apos;s.</source>
        <translation>Die maximal zulässige Abweichung, abweichend vom Regelsatz.</translation>
    </message>
    <message>
        <source>For the record: who makes the change.</source>
        <translation>Für das Protokoll: wer die Änderung vornimmt.</translation>
    </message>
    <message>
        <source>The write is not in the history.</source>
        <translation>Der Schreibzugriff steht nicht in der Historie.</translation>
    </message>
    <message>
        <source>Rinse the electrode and immerse it in the next buffer.</source>
        <translation>Spülen Sie die Elektrode und tauchen Sie sie in den nächsten Puffer.</translation>
    </message>
    <message>
        <source>Probably about %1 more.</source>
        <translation>Voraussichtlich noch etwa %1.</translation>
    </message>
    <message>
        <source>None of your bottles has this value. Is it the right buffer set?</source>
        <translation>Keine Ihrer Flaschen hat diesen Wert. Ist es der richtige Puffersatz?</translation>
    </message>
    <message>
        <source>The sensor accepts the result, but your limits do not. Clean the electrode and repeat with fresh buffers, or replace it.</source>
        <translation>Der Sensor nimmt das Ergebnis an, es liegt aber außerhalb Ihrer Grenzen. Reinigen Sie die Elektrode und wiederholen Sie mit frischen Puffern, oder ersetzen Sie sie.</translation>
    </message>
    <message>
        <source>The sensor is within the tolerance, and was left as it is.</source>
        <translation>Der Sensor liegt in der Toleranz und bleibt unverändert.</translation>
    </message>
    <message>
        <source>Do not release the dosing until that is fixed.</source>
        <translation>Geben Sie die Dosierung erst frei, wenn das behoben ist.</translation>
    </message>
    <message>
        <source>Rinse the electrode and put it back.</source>
        <translation>Spülen Sie die Elektrode und bauen Sie sie wieder ein.</translation>
    </message>
    <message>
        <source>As found: within the tolerance of %1.</source>
        <translation>Vor der Justierung: innerhalb der Toleranz von %1.</translation>
    </message>
    <message>
        <source>As found: outside the tolerance of %1.</source>
        <translation>Vor der Justierung: außerhalb der Toleranz von %1.</translation>
    </message>
    <message>
        <source>As found: the sensor gave no reading to judge.</source>
        <translation>Vor der Justierung: Der Sensor hat keinen Messwert geliefert, der sich beurteilen ließe.</translation>
    </message>
    <message>
        <source>The uncertainty of %1 must be above 0, and %2 at most.</source>
        <translation>Die Unsicherheit von %1 muss über 0 liegen und darf höchstens %2 betragen.</translation>
    </message>
    <message>
        <source>A maker, a lot or a certificate number may have %1 characters.</source>
        <translation>Hersteller, Charge und Zertifikatsnummer dürfen je %1 Zeichen haben.</translation>
    </message>
    <message>
        <source>lot %1</source>
        <translation>Charge %1</translation>
    </message>
    <message>
        <source>use by %1</source>
        <translation>haltbar bis %1</translation>
    </message>
    <message>
        <source>Maker</source>
        <translation>Hersteller</translation>
    </message>
    <message>
        <source>Uncertainty (k = 2)</source>
        <translation>Unsicherheit (k = 2)</translation>
    </message>
    <message>
        <source>The list may have %1 bottles.</source>
        <translation>Die Liste darf %1 Flaschen haben.</translation>
    </message>
    <message>
        <source>List only the bottle that is in use.</source>
        <translation>Tragen Sie nur die Flasche ein, die in Gebrauch ist.</translation>
    </message>
    <message>
        <source>A signal was still drifting when its point was captured.</source>
        <translation>Ein Signal driftete noch, als sein Punkt übernommen wurde.</translation>
    </message>
    <message>
        <source>A standard was past its use-by date.</source>
        <translation>Ein Standard war abgelaufen.</translation>
    </message>
    <message>
        <source>The zero point does not move by the sample&apos;s difference. The process may have changed too quickly.</source>
        <translation>Der Nullpunkt verschiebt sich nicht um die Differenz der Probe. Vielleicht hat sich der Prozess zu schnell geändert.</translation>
    </message>
    <message>
        <source>A reading in %1 cannot be corrected by a sample.</source>
        <translation>Ein Messwert in %1 lässt sich nicht mit einer Probe korrigieren.</translation>
    </message>
    <message>
        <source>Discard it, and take a new one.</source>
        <translation>Verwerfen Sie die Probe, und nehmen Sie eine neue.</translation>
    </message>
    <message>
        <source>The sample was not taken with this sensor.</source>
        <translation>Die Probe wurde nicht mit diesem Sensor genommen.</translation>
    </message>
    <message>
        <source>The sensor was calibrated after the sample was taken.</source>
        <translation>Der Sensor wurde nach der Probenahme kalibriert.</translation>
    </message>
    <message>
        <source>%1 is more than %2 %3 from the sensor&apos;s %4.</source>
        <translation>%1 weicht um mehr als %2 %3 vom Messwert %4 des Sensors ab.</translation>
    </message>
    <message>
        <source>Check the value. If it is right, calibrate in buffers.</source>
        <translation>Prüfen Sie den Wert. Stimmt er, kalibrieren Sie in Puffern.</translation>
    </message>
    <message>
        <source>The instrument&apos;s name may have %1 characters.</source>
        <translation>Der Name des Geräts darf %1 Zeichen haben.</translation>
    </message>
    <message>
        <source>Sample of %1: the sensor read %2.</source>
        <translation>Probe vom %1: Der Sensor zeigte %2.</translation>
    </message>
    <message>
        <source>A reading is outside the tolerance of %1.</source>
        <translation>Ein Messwert liegt außerhalb der Toleranz von %1.</translation>
    </message>
    <message>
        <source>The slope of %1 is not above the minimum of %2.</source>
        <translation>Die Steilheit von %1 liegt nicht über dem Minimum von %2.</translation>
    </message>
    <message>
        <source>The slope of %1 is above the maximum of %2.</source>
        <translation>Die Steilheit von %1 liegt über dem Maximum von %2.</translation>
    </message>
    <message>
        <source>The zero point is off by %1, and the limit is ±%2.</source>
        <translation>Der Nullpunkt weicht um %1 ab; die Grenze ist ±%2.</translation>
    </message>
    <message>
        <source>The sensor reported a failure.</source>
        <translation>Der Sensor hat einen Ausfall gemeldet.</translation>
    </message>
    <message>
        <source>Not judged</source>
        <translation>Nicht beurteilt</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>Bestanden</translation>
    </message>
    <message>
        <source>Not passed</source>
        <translation>Nicht bestanden</translation>
    </message>
    <message>
        <source>Nothing was measured that the limits apply to.</source>
        <translation>Es wurde nichts gemessen, wofür die Grenzen gelten.</translation>
    </message>
    <message>
        <source>The check was not finished.</source>
        <translation>Die Prüfung wurde nicht beendet.</translation>
    </message>
    <message>
        <source>Each reading is within the tolerance of %1.</source>
        <translation>Jeder Messwert liegt innerhalb der Toleranz von %1.</translation>
    </message>
    <message>
        <source>Zero point and slope are within their limits.</source>
        <translation>Nullpunkt und Steilheit liegen innerhalb ihrer Grenzen.</translation>
    </message>
    <message>
        <source>tolerance %1</source>
        <translation>Toleranz %1</translation>
    </message>
    <message>
        <source>slope above %1 up to %2</source>
        <translation>Steilheit über %1 bis %2</translation>
    </message>
    <message>
        <source>zero point within ±%1</source>
        <translation>Nullpunkt innerhalb ±%1</translation>
    </message>
    <message>
        <source>every %1 days</source>
        <translation>alle %1 Tage</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Messwert</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Abweichung</translation>
    </message>
    <message>
        <source>In tolerance</source>
        <translation>In Toleranz</translation>
    </message>
    <message>
        <source>Check in standards</source>
        <translation>Prüfung in Standards</translation>
    </message>
    <message>
        <source>A check takes %1 standards at most.</source>
        <translation>Eine Prüfung hat höchstens %1 Standards.</translation>
    </message>
    <message>
        <source>The sensor&apos;s reading does not follow its signal.</source>
        <translation>Der Messwert des Sensors folgt seinem Signal nicht.</translation>
    </message>
    <message>
        <source>Give the minimum and the maximum slope, like [90, 105].</source>
        <translation>Geben Sie die minimale und die maximale Steilheit an, etwa [90, 105].</translation>
    </message>
    <message>
        <source>A tolerance must be above 0, and 1000 at most.</source>
        <translation>Eine Toleranz muss über 0 liegen und darf höchstens 1000 betragen.</translation>
    </message>
    <message>
        <source>The maximum slope must be above the minimum, and 150 % at most.</source>
        <translation>Die maximale Steilheit muss über der minimalen liegen und darf höchstens 150 % betragen.</translation>
    </message>
    <message>
        <source>The limit for the zero point must be above 0, and 500 mV at most.</source>
        <translation>Die Grenze für den Nullpunkt muss über 0 liegen und darf höchstens 500 mV betragen.</translation>
    </message>
    <message>
        <source>There is no rule set “%1”.</source>
        <translation>Es gibt keinen Regelsatz „%1“.</translation>
    </message>
    <message>
        <source>The sensor&apos;s calibration has changed meanwhile.</source>
        <translation>Die Kalibrierung des Sensors hat sich inzwischen geändert.</translation>
    </message>
    <message>
        <source>Check it again.</source>
        <translation>Prüfen Sie ihn erneut.</translation>
    </message>
    <message>
        <source>Restore from backup</source>
        <translation>Zurückspielen</translation>
    </message>
    <message>
        <source>Replacement</source>
        <translation>Sensortausch</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Kommando</translation>
    </message>
    <message>
        <source>acknowledged</source>
        <translation>quittiert</translation>
    </message>
    <message>
        <source>Due: the last check was not passed</source>
        <translation>Fällig: letzte Prüfung nicht bestanden</translation>
    </message>
    <message>
        <source>Due: zero point or slope is outside the limits</source>
        <translation>Fällig: Nullpunkt oder Steilheit außerhalb der Grenzen</translation>
    </message>
    <message>
        <source>Replaced on %1</source>
        <translation>Getauscht am %1</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Beurteilung</translation>
    </message>
    <message>
        <source>Rule set</source>
        <translation>Regelsatz</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>Largest deviation as found</source>
        <translation>Größte vorgefundene Abweichung</translation>
    </message>
    <message>
        <source>Largest deviation as left</source>
        <translation>Größte Abweichung nach der Justierung</translation>
    </message>
    <message>
        <source>Bottles</source>
        <translation>Flaschen</translation>
    </message>
    <message>
        <source>Reference instrument</source>
        <translation>Referenzgerät</translation>
    </message>
    <message>
        <source>Name of the measuring point</source>
        <translation>Name der Messstelle</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Kunde</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Standort</translation>
    </message>
    <message>
        <source>Last done</source>
        <translation>Zuletzt</translation>
    </message>
    <message>
        <source>Next due</source>
        <translation>Nächste Fälligkeit</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>Anlass</translation>
    </message>
    <message>
        <source>Writes to devices added: %1.</source>
        <translation>Schreibzugriffe hinzugefügt: %1.</translation>
    </message>
    <message>
        <source>A measuring point&apos;s name may have %1 characters, and its customer and site %2.</source>
        <translation>Der Name einer Messstelle darf %1 Zeichen haben, Kunde und Standort je %2.</translation>
    </message>
    <message>
        <source>Only checked</source>
        <translation>Nur geprüft</translation>
    </message>
    <message>
        <source>Left as found</source>
        <translation>Unverändert belassen</translation>
    </message>
    <message>
        <source>Zero point by grab sample</source>
        <translation>Nullpunkt nach Probe</translation>
    </message>
    <message>
        <source>%1: %2 entered as “%3”.</source>
        <translation>%1: %2 als „%3“ eingetragen.</translation>
    </message>
    <message>
        <source>%1: %2 changed from “%3” to “%4”.</source>
        <translation>%1: %2 von „%3“ in „%4“ geändert.</translation>
    </message>
    <message>
        <source>Certificate %1</source>
        <translation>Zertifikat %1</translation>
    </message>
    <message>
        <source>Draft, without a number</source>
        <translation>Entwurf, ohne Nummer</translation>
    </message>
    <message>
        <source>Authorised by: name, signature</source>
        <translation>Freigegeben: Name, Unterschrift</translation>
    </message>
    <message>
        <source>End of the certificate</source>
        <translation>Ende des Zertifikats</translation>
    </message>
    <message>
        <source>%1, revision %2</source>
        <translation>%1, Fassung %2</translation>
    </message>
    <message>
        <source>Issued on</source>
        <translation>Ausgestellt am</translation>
    </message>
    <message>
        <source>Carried out</source>
        <translation>Durchgeführt am</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Eintrag</translation>
    </message>
    <message>
        <source>It replaces the certificate %1.</source>
        <translation>Es ersetzt das Zertifikat %1.</translation>
    </message>
    <message>
        <source>The sensor was not adjusted.</source>
        <translation>Der Sensor wurde nicht justiert.</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Grenzen</translation>
    </message>
    <message>
        <source>at once</source>
        <translation>sofort</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Probe</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>As found</source>
        <translation>Vorgefunden</translation>
    </message>
    <message>
        <source>Sample taken</source>
        <translation>Probenahme</translation>
    </message>
    <message>
        <source>Before (calculated)</source>
        <translation>Vorher (berechnet)</translation>
    </message>
    <message>
        <source>In the sensor</source>
        <translation>Im Sensor</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>Signal in pH 7</source>
        <translation>Signal in pH 7</translation>
    </message>
    <message>
        <source>Adjustment</source>
        <translation>Justierung</translation>
    </message>
    <message>
        <source>Zero point and slope</source>
        <translation>Nullpunkt und Steilheit</translation>
    </message>
    <message>
        <source>As left</source>
        <translation>Nach der Justierung</translation>
    </message>
    <message>
        <source>No reading was taken after the adjustment.</source>
        <translation>Nach der Justierung wurde kein Messwert aufgenommen.</translation>
    </message>
    <message>
        <source>No reading is known.</source>
        <translation>Es ist kein Messwert bekannt.</translation>
    </message>
    <message>
        <source>The sensor was adjusted in this standard, so the check shows only that it repeats.</source>
        <translation>Der Sensor wurde in diesem Standard justiert; die Prüfung zeigt daher nur die Wiederholbarkeit.</translation>
    </message>
    <message>
        <source>%1, expired</source>
        <translation>%1, abgelaufen</translation>
    </message>
    <message>
        <source>Traceable by certificate</source>
        <translation>Rückführbar über Zertifikat</translation>
    </message>
    <message>
        <source>Standards</source>
        <translation>Standards</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 bei %2</translation>
    </message>
    <message>
        <source>After the adjustment, a reading has U = %1.</source>
        <translation>Nach der Justierung hat ein Messwert U = %1.</translation>
    </message>
    <message>
        <source>A deviation passes if it is within the tolerance; the uncertainty is not taken off.</source>
        <translation>Zulässig ist eine Abweichung innerhalb der Toleranz; die Unsicherheit wird nicht abgezogen.</translation>
    </message>
    <message>
        <source>U is the expanded uncertainty (k = 2, about 95 %). It covers the standards, the scatter and drift of the signal, the resolution, and ±%1 K in the standard&apos;s temperature. It leaves out the junction potential in the process.</source>
        <translation>U ist die erweiterte Messunsicherheit (k = 2, etwa 95 %). Sie umfasst die Standards, Streuung und Drift des Signals, die Auflösung und ±%1 K in der Temperatur des Standards. Das Diffusionspotential im Prozess ist nicht enthalten.</translation>
    </message>
    <message>
        <source>No uncertainty is given, since that of the reference is not known.</source>
        <translation>Es wird keine Messunsicherheit angegeben, da die der Referenz nicht bekannt ist.</translation>
    </message>
    <message>
        <source>Method and uncertainty</source>
        <translation>Verfahren und Messunsicherheit</translation>
    </message>
    <message>
        <source>The results hold for this item only, at the time of the work. This certificate claims no accreditation.</source>
        <translation>Die Ergebnisse gelten nur für diesen Prüfgegenstand zum Zeitpunkt der Durchführung. Dieses Zertifikat beansprucht keine Akkreditierung.</translation>
    </message>
    <message>
        <source>Check certificate</source>
        <translation>Prüfzertifikat</translation>
    </message>
    <message>
        <source>DRAFT</source>
        <translation>ENTWURF</translation>
    </message>
    <message>
        <source>The general rule set counts in its place.</source>
        <translation>An seiner Stelle gilt der allgemeine Regelsatz.</translation>
    </message>
    <message>
        <source>No calibration has been stored just now.</source>
        <translation>Es wurde gerade keine Kalibrierung gespeichert.</translation>
    </message>
    <message>
        <source>Grab sample…</source>
        <translation>Probe…</translation>
    </message>
    <message>
        <source>Check only</source>
        <translation>Nur prüfen</translation>
    </message>
    <message>
        <source>Leave it as it is</source>
        <translation>Nicht justieren</translation>
    </message>
    <message>
        <source>Check as left</source>
        <translation>Nachprüfen</translation>
    </message>
    <message>
        <source>Your bottles</source>
        <translation>Ihre Flaschen</translation>
    </message>
    <message>
        <source>Copy the label of each bottle that is in use. The wizard picks the one for each point, and the certificate names it. Only the value is needed. Clear it to remove the bottle.</source>
        <translation>Übertragen Sie das Etikett jeder Flasche, die in Gebrauch ist. Der Assistent wählt für jeden Punkt die passende, und das Zertifikat nennt sie. Nötig ist nur der Wert. Löschen Sie ihn, um die Flasche zu entfernen.</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>Grab sample</source>
        <translation>Kalibrierung mit einer Probe</translation>
    </message>
    <message>
        <source>Take it now</source>
        <translation>Probe jetzt nehmen</translation>
    </message>
    <message>
        <source>Leave the electrode in the process. Take the sample right beside it, and click at the same moment. Nothing is written. You can enter the laboratory&apos;s value later, also on another day.</source>
        <translation>Lassen Sie die Elektrode im Prozess. Nehmen Sie die Probe direkt daneben, und klicken Sie im selben Moment. Es wird nichts geschrieben. Den Laborwert können Sie später eingeben, auch an einem anderen Tag.</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Fortfahren</translation>
    </message>
    <message>
        <source>Discard the sample</source>
        <translation>Probe verwerfen</translation>
    </message>
    <message>
        <source>Laboratory value</source>
        <translation>Laborwert</translation>
    </message>
    <message>
        <source>The electrode stays in the process. The sensor goes into calibration mode, in which its output may be frozen. You see the result before it is stored.</source>
        <translation>Die Elektrode bleibt im Prozess. Der Sensor geht in den Kalibriermodus, in dem sein Ausgang eingefroren sein kann. Sie sehen das Ergebnis, bevor es gespeichert wird.</translation>
    </message>
    <message>
        <source>Leave the electrode at rest. The point is captured once the signal stays between the green lines, and has stopped drifting.</source>
        <translation>Lassen Sie die Elektrode ruhen. Der Punkt wird übernommen, sobald das Signal zwischen den grünen Linien bleibt und nicht mehr driftet.</translation>
    </message>
    <message>
        <source>So far</source>
        <translation>Bisher</translation>
    </message>
    <message>
        <source>Bottles…</source>
        <translation>Flaschen…</translation>
    </message>
    <message>
        <source>Measuring point…</source>
        <translation>Messstelle…</translation>
    </message>
    <message>
        <source>Enter its laboratory value under “Grab sample…”.</source>
        <translation>Geben Sie ihren Laborwert unter „Probe…“ ein.</translation>
    </message>
    <message>
        <source>within</source>
        <translation>in Toleranz</translation>
    </message>
    <message>
        <source>outside</source>
        <translation>außerhalb</translation>
    </message>
    <message>
        <source>For the record, you can add your name and a note.</source>
        <translation>Für das Protokoll können Sie Ihren Namen und eine Notiz angeben.</translation>
    </message>
    <message>
        <source>Check in buffer %1</source>
        <translation>Prüfen in Puffer %1</translation>
    </message>
    <message>
        <source>Finish the check</source>
        <translation>Prüfung abschließen</translation>
    </message>
    <message>
        <source>Another buffer</source>
        <translation>Weiterer Puffer</translation>
    </message>
    <message>
        <source>Adjust now</source>
        <translation>Jetzt justieren</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>Letterhead…</source>
        <translation>Briefkopf…</translation>
    </message>
    <message>
        <source>Customer…</source>
        <translation>Kunde…</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Drucken…</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>Als PDF speichern…</translation>
    </message>
    <message>
        <source>It gets its number when you save, print or open it.</source>
        <translation>Das Zertifikat erhält seine Nummer, sobald Sie es speichern, drucken oder öffnen.</translation>
    </message>
    <message>
        <source>It differs from the certificate %1, which it will replace under a new number.</source>
        <translation>Es weicht vom Zertifikat %1 ab und wird es unter einer neuen Nummer ersetzen.</translation>
    </message>
    <message>
        <source>No program for PDF files was found.</source>
        <translation>Es wurde kein Programm für PDF-Dateien gefunden.</translation>
    </message>
    <message>
        <source>Tag, serial number or customer</source>
        <translation>Tag-Nummer, Seriennummer oder Kunde</translation>
    </message>
    <message>
        <source>This sensor was replaced…</source>
        <translation>Dieser Sensor wurde getauscht…</translation>
    </message>
    <message>
        <source>Writes to devices…</source>
        <translation>Schreibzugriffe auf Geräte…</translation>
    </message>
    <message>
        <source>Choose the old sensor in the list first.</source>
        <translation>Wählen Sie zuerst den alten Sensor in der Liste.</translation>
    </message>
    <message>
        <source>A change is recorded with its time, your name and the old value.</source>
        <translation>Eine Änderung wird mit Zeitpunkt, Ihrem Namen und dem alten Wert festgehalten.</translation>
    </message>
    <message>
        <source>Who issues your certificates?</source>
        <translation>Wer stellt Ihre Zertifikate aus?</translation>
    </message>
    <message>
        <source>These two belong to the general rule set.</source>
        <translation>Diese beiden Werte gehören zum allgemeinen Regelsatz.</translation>
    </message>
    <message>
        <source>Minimum slope in %</source>
        <translation>Minimale Steilheit in %</translation>
    </message>
    <message>
        <source>Own rule set</source>
        <translation>Eigener Regelsatz</translation>
    </message>
    <message>
        <source>Tolerance in %1</source>
        <translation>Toleranz in %1</translation>
    </message>
    <message>
        <source>Maximum slope in %</source>
        <translation>Maximale Steilheit in %</translation>
    </message>
    <message>
        <source>Maximum signal in pH 7, in mV</source>
        <translation>Maximales Signal in pH 7, in mV</translation>
    </message>
    <message>
        <source>Which sensor has taken its place?</source>
        <translation>Welcher Sensor hat ihn ersetzt?</translation>
    </message>
    <message>
        <source>Choose the new sensor.</source>
        <translation>Wählen Sie den neuen Sensor.</translation>
    </message>
    <message>
        <source>Writes to devices</source>
        <translation>Schreibzugriffe auf Geräte</translation>
    </message>
    <message>
        <source>Device, parameter or technician</source>
        <translation>Gerät, Parameter oder Techniker</translation>
    </message>
    <message>
        <source>The printer did not take the pages.</source>
        <translation>Der Drucker hat die Seiten nicht angenommen.</translation>
    </message>
    <message>
        <source>A reading as left is outside the tolerance of %1.</source>
        <translation>Ein Messwert nach der Justierung liegt außerhalb der Toleranz von %1.</translation>
    </message>
    <message>
        <source>Each reading as left is within the tolerance of %1.</source>
        <translation>Jeder Messwert nach der Justierung liegt innerhalb der Toleranz von %1.</translation>
    </message>
    <message>
        <source>Verdict if stored</source>
        <translation>Beurteilung nach dem Speichern</translation>
    </message>
    <message>
        <source>That is not a passed check, so the result is discarded.</source>
        <translation>Das ist keine bestandene Prüfung; das Ergebnis wird daher verworfen.</translation>
    </message>
    <message>
        <source>The due date still goes by the measuring point&apos;s rule set “%1”.</source>
        <translation>Die Fälligkeit richtet sich weiter nach dem Regelsatz „%1“ der Messstelle.</translation>
    </message>
    <message>
        <source>The new one takes the place of this one:</source>
        <translation>Die neue Flasche ersetzt diese:</translation>
    </message>
    <message>
        <source>Exit status: 0 done; 1 the device, line or calibration failed; 2 wrong usage or refused input; 3 compare found differences, or a check was not passed.</source>
        <translation>Exit-Status: 0 erledigt; 1 Gerät, Leitung oder Kalibrierung fehlgeschlagen; 2 falscher Aufruf oder abgelehnte Eingabe; 3 compare hat Unterschiede gefunden, oder eine Prüfung wurde nicht bestanden.</translation>
    </message>
    <message>
        <source>A buffer was none of the listed bottles. It may have been taken for another one.</source>
        <translation>Ein Puffer entsprach keiner der eingetragenen Flaschen. Er könnte mit einem anderen verwechselt worden sein.</translation>
    </message>
    <message>
        <source>A sample needs a reading that can be trusted.</source>
        <translation>Eine Probe braucht einen verlässlichen Messwert.</translation>
    </message>
    <message>
        <source>in place of the missing “%1”</source>
        <translation>anstelle des fehlenden „%1“</translation>
    </message>
    <message>
        <source>but with a tolerance given for this job</source>
        <translation>jedoch mit eigens vorgegebener Toleranz</translation>
    </message>
    <message>
        <source>Move the sensor to the next one. If it is there already, it does not respond. To repeat a buffer, name it.</source>
        <translation>Setzen Sie den Sensor in den nächsten. Steht er schon dort, spricht er nicht an. Um einen Puffer zu wiederholen, wählen Sie ihn aus.</translation>
    </message>
    <message>
        <source>Due: its rule set “%1” cannot be read</source>
        <translation>Fällig: Regelsatz „%1“ nicht lesbar</translation>
    </message>
    <message>
        <source>at once, by the measuring point&apos;s rule set “%1”</source>
        <translation>sofort, nach dem Regelsatz „%1“ der Messstelle</translation>
    </message>
    <message>
        <source>Rinse the electrode and immerse it in a buffer that it was not adjusted in.</source>
        <translation>Spülen Sie die Elektrode und tauchen Sie sie in einen Puffer, in dem sie nicht justiert wurde.</translation>
    </message>
    <message>
        <source>It is being printed.</source>
        <translation>Es wird gedruckt.</translation>
    </message>
    <message>
        <source>Nothing has been written yet.</source>
        <translation>Es wurde noch nichts geschrieben.</translation>
    </message>
    <message>
        <source>%1 is being checked. The check will be left unfinished.</source>
        <translation>%1 wird gerade geprüft. Die Prüfung bleibt unvollständig.</translation>
    </message>
    <message>
        <source>The new one takes over the measuring point. The old one keeps its records, and leaves the due list. Connect to it, if it is not listed.</source>
        <translation>Der neue übernimmt die Messstelle. Der alte behält seine Einträge und wird nicht mehr fällig. Fehlt der neue in der Liste, verbinden Sie sich mit ihm.</translation>
    </message>
    <message>
        <source>Type the standard&apos;s exact value:</source>
        <translation>Geben Sie den genauen Wert des Standards ein:</translation>
    </message>
    <message>
        <source>Type y to store all, or the addresses of those to store. With “leave”, the others count as passed checks where they can. [y/1 2/leave/N]</source>
        <translation>Mit j speichern Sie alle; oder nennen Sie die Adressen, die gespeichert werden sollen. Mit „leave“ gelten die übrigen, wo möglich, als bestandene Prüfung. [j/1 2/leave/N]</translation>
    </message>
    <message>
        <source>“%1” has no result that can be stored.</source>
        <translation>„%1“ hat kein Ergebnis, das sich speichern ließe.</translation>
    </message>
    <message>
        <source>No device was found at address %1.</source>
        <translation>An Adresse %1 wurde kein Gerät gefunden.</translation>
    </message>
    <message>
        <source>For what to do next, see “lackmus-cli coefficients”.</source>
        <translation>Wie es weitergeht, zeigt „lackmus-cli coefficients“.</translation>
    </message>
    <message>
        <source>--method keypad takes one device, and no --verify.</source>
        <translation>--method keypad gilt für ein Gerät, und ohne --verify.</translation>
    </message>
    <message>
        <source>--points and --instrument go with --method keypad.</source>
        <translation>--points und --instrument gehören zu --method keypad.</translation>
    </message>
    <message>
        <source>There are also cell-constant and keypad.</source>
        <translation>Außerdem gibt es cell-constant und keypad.</translation>
    </message>
    <message>
        <source>Calibrate a sensor step by step, or several in one beaker.</source>
        <translation>Einen Sensor Schritt für Schritt kalibrieren, oder mehrere in einem Becher.</translation>
    </message>
    <message>
        <source>What is adjusted. With keypad you do it, between two checks.</source>
        <translation>Was justiert wird. Mit keypad justieren Sie selbst am Gerät, zwischen zwei Prüfungen.</translation>
    </message>
    <message>
        <source>No unfinished adjustment is waiting for that.</source>
        <translation>Dafür gibt es keine unvollständige Justierung.</translation>
    </message>
    <message>
        <source>Write these values to the device? %1.</source>
        <translation>Diese Werte in das Gerät schreiben? %1.</translation>
    </message>
    <message>
        <source>This device reports no coefficients.</source>
        <translation>Dieses Gerät liefert keine Kalibrierwerte.</translation>
    </message>
    <message>
        <source>Give one of these: %1.</source>
        <translation>Geben Sie eines davon an: %1.</translation>
    </message>
    <message>
        <source>Compare a controller&apos;s coefficients with the last record, or finish an interrupted adjustment.</source>
        <translation>Die Kalibrierwerte eines Reglers mit dem letzten Eintrag vergleichen, oder eine unterbrochene Justierung abschließen.</translation>
    </message>
    <message>
        <source>Lackmus has no record of this device yet.</source>
        <translation>Lackmus hat noch keinen Eintrag zu diesem Gerät.</translation>
    </message>
    <message>
        <source>Show Lackmus&apos;s records. A device without a logbook always shows these.</source>
        <translation>Die Einträge von Lackmus zeigen. Ein Gerät ohne Logbuch zeigt immer diese.</translation>
    </message>
    <message>
        <source>Lackmus&apos;s records are saved as %1.</source>
        <translation>Die Einträge von Lackmus sind als %1 gespeichert.</translation>
    </message>
    <message>
        <source>The controller is on hold, or its pumps are stopped. Do not ask.</source>
        <translation>Der Regler steht auf Hold, oder seine Pumpen sind aus. Nicht nachfragen.</translation>
    </message>
    <message>
        <source>Which of the device&apos;s values. Default: its main one.</source>
        <translation>Welcher Messwert des Geräts. Vorgabe: sein Hauptwert.</translation>
    </message>
    <message>
        <source>The unit on the device&apos;s display, if the device does not report it.</source>
        <translation>Die Einheit in der Anzeige des Geräts, wenn es sie nicht überträgt.</translation>
    </message>
    <message>
        <source>Check against this reference instrument. --buffer is what it shows.</source>
        <translation>Gegen dieses Referenzgerät prüfen. --buffer ist dessen Anzeige.</translation>
    </message>
    <message>
        <source>%1 has one value, and reports its unit.</source>
        <translation>%1 hat nur einen Messwert und überträgt dessen Einheit.</translation>
    </message>
    <message>
        <source>Once it is, give --secured.</source>
        <translation>Ist der Prozess gesichert, geben Sie --secured an.</translation>
    </message>
    <message>
        <source>Is the process secured?</source>
        <translation>Ist der Prozess gesichert?</translation>
    </message>
    <message>
        <source>Only the check as found is on record.</source>
        <translation>Festgehalten ist nur die Prüfung vor der Justierung.</translation>
    </message>
    <message>
        <source>“%1” is not an address, or is given twice.</source>
        <translation>„%1“ ist keine Adresse, oder ist doppelt angegeben.</translation>
    </message>
    <message>
        <source>The coefficients could not be compared with the last record.</source>
        <translation>Die Kalibrierwerte ließen sich nicht mit dem letzten Eintrag vergleichen.</translation>
    </message>
    <message>
        <source>None of the devices was found.</source>
        <translation>Keines der Geräte wurde gefunden.</translation>
    </message>
    <message>
        <source>For Lackmus&apos;s own records of it, give --records.</source>
        <translation>Die eigenen Einträge von Lackmus dazu zeigt --records.</translation>
    </message>
    <message>
        <source>On hold</source>
        <translation>Auf Hold</translation>
    </message>
    <message>
        <source>Clean the sensor and repeat with fresh standards, or replace it.</source>
        <translation>Reinigen Sie den Sensor und wiederholen Sie mit frischen Standards, oder tauschen Sie ihn.</translation>
    </message>
    <message>
        <source>No usable sensor gives this result, so it cannot be stored.</source>
        <translation>Kein brauchbarer Sensor liefert dieses Ergebnis; es lässt sich daher nicht speichern.</translation>
    </message>
    <message>
        <source>The result is outside your limits.</source>
        <translation>Das Ergebnis liegt außerhalb Ihrer Grenzen.</translation>
    </message>
    <message>
        <source>The result is far from that of a new sensor.</source>
        <translation>Das Ergebnis weicht stark von dem eines neuen Sensors ab.</translation>
    </message>
    <message>
        <source>Lackmus has calculated the result, and finds it good.</source>
        <translation>Lackmus hat das Ergebnis berechnet und bewertet es als gut.</translation>
    </message>
    <message>
        <source>Lackmus has calculated the result. Read the cautions before you store it.</source>
        <translation>Lackmus hat das Ergebnis berechnet. Lesen Sie vor dem Speichern die Warnhinweise.</translation>
    </message>
    <message>
        <source>It now shows %1 in the standard of %2.</source>
        <translation>Das Gerät zeigt jetzt %1 im Standard mit %2.</translation>
    </message>
    <message>
        <source>Read back from the device: %1.</source>
        <translation>Aus dem Gerät zurückgelesen: %1.</translation>
    </message>
    <message>
        <source>Do not rely on its reading before it has the old or the new values.</source>
        <translation>Verlassen Sie sich erst auf seinen Messwert, wenn es die alten oder die neuen Werte hat.</translation>
    </message>
    <message>
        <source>It may have the old values, the new ones, or some of each. The old ones are on the disk, and Lackmus will tell when the device answers again.</source>
        <translation>Im Gerät können die alten Werte stehen, die neuen oder eine Mischung. Die alten sind auf dem Rechner gesichert, und Lackmus meldet sich, sobald das Gerät wieder antwortet.</translation>
    </message>
    <message>
        <source>This device acts on what its sensor sees, and will act on the standard. Put it on hold or into manual mode at its keypad, or stop the pumps. Lackmus cannot see whether it is on hold.</source>
        <translation>Dieses Gerät regelt nach dem Messwert seines Sensors, auch im Standard. Schalten Sie es am Gerät auf Hold oder Handbetrieb, oder stellen Sie die Pumpen ab. Lackmus kann nicht erkennen, ob es auf Hold steht.</translation>
    </message>
    <message>
        <source>This device acts on what its sensor sees, and will act on the standard. Put it on hold or into manual mode at its keypad, or stop the pumps.</source>
        <translation>Dieses Gerät regelt nach dem Messwert seines Sensors, auch im Standard. Schalten Sie es am Gerät auf Hold oder Handbetrieb, oder stellen Sie die Pumpen ab.</translation>
    </message>
    <message>
        <source>This wizard switches no output.</source>
        <translation>Dieser Assistent schaltet keinen Ausgang.</translation>
    </message>
    <message>
        <source>Now adjust the device at its keypad, as its manual says. Keep the process secured. When it measures again, go on to check it as left.</source>
        <translation>Justieren Sie jetzt am Gerät, wie es seine Anleitung beschreibt. Lassen Sie den Prozess gesichert. Sobald es wieder misst, geht es mit dem Nachprüfen weiter.</translation>
    </message>
    <message>
        <source>Hold the reference instrument beside the sensor, and type what it shows.</source>
        <translation>Halten Sie das Referenzgerät neben den Sensor, und geben Sie seine Anzeige ein.</translation>
    </message>
    <message>
        <source>Rinse the sensor and immerse it in the next standard.</source>
        <translation>Spülen Sie den Sensor und tauchen Sie ihn in den nächsten Standard.</translation>
    </message>
    <message>
        <source>Rinse the sensor and immerse it in the standard.</source>
        <translation>Spülen Sie den Sensor und tauchen Sie ihn in den Standard.</translation>
    </message>
    <message>
        <source>Compare now</source>
        <translation>Jetzt vergleichen</translation>
    </message>
    <message>
        <source>It is in the standard</source>
        <translation>Sensor ist im Standard</translation>
    </message>
    <message>
        <source>The device holds a mix of old and new values.</source>
        <translation>Im Gerät steht eine Mischung aus alten und neuen Werten.</translation>
    </message>
    <message>
        <source>The new values are written, but the reading does not prove them.</source>
        <translation>Die neuen Werte sind geschrieben, aber der Messwert bestätigt sie nicht.</translation>
    </message>
    <message>
        <source>Rinse the sensor and put it back into the process. Wait until it shows the process&apos;s value, and only then release the hold.</source>
        <translation>Spülen Sie den Sensor und bauen Sie ihn wieder ein. Warten Sie, bis er den Prozesswert zeigt, und heben Sie erst dann Hold auf.</translation>
    </message>
    <message>
        <source>Rinse the sensor and put it back into the process. Keep the hold until the device is known to measure right.</source>
        <translation>Spülen Sie den Sensor und bauen Sie ihn wieder ein. Lassen Sie Hold bestehen, bis feststeht, dass das Gerät richtig misst.</translation>
    </message>
    <message>
        <source>Review the cautions.</source>
        <translation>Prüfen Sie die Warnhinweise.</translation>
    </message>
    <message>
        <source>The sensor reported a failure (NE 107 F) during the work. Do not rely on it until that is fixed.</source>
        <translation>Der Sensor hat während der Arbeit einen Ausfall gemeldet (NE 107 F). Verlassen Sie sich erst auf ihn, wenn das behoben ist.</translation>
    </message>
    <message>
        <source>As delivered, this device forgets the calibration at power-off. Whether it is set to keep it cannot be read.</source>
        <translation>Im Auslieferungszustand verliert dieses Gerät die Kalibrierung beim Ausschalten. Ob es auf dauerhaftes Speichern eingestellt ist, lässt sich nicht auslesen.</translation>
    </message>
    <message>
        <source>A controller output or a relay moved during the work, so the device may have dosed.</source>
        <translation>Ein Reglerausgang oder ein Relais hat sich während der Arbeit geändert; das Gerät hat vielleicht dosiert.</translation>
    </message>
    <message>
        <source>The controller was not in hold or manual mode throughout.</source>
        <translation>Der Regler stand nicht durchgehend auf Hold oder Handbetrieb.</translation>
    </message>
    <message>
        <source>The device holds the same coefficients as before the adjustment at its keypad.</source>
        <translation>Das Gerät hat dieselben Kalibrierwerte wie vor der Justierung am Gerät.</translation>
    </message>
    <message>
        <source>An earlier reading was outside the tolerance in a standard that this work does not cover. The sensor stays due until it passes in that one.</source>
        <translation>Ein früherer Messwert lag außerhalb der Toleranz, in einem Standard, den diese Arbeit nicht abdeckt. Der Sensor bleibt fällig, bis er in diesem besteht.</translation>
    </message>
    <message>
        <source>Only a sensor that calibrates itself is corrected by a grab sample.</source>
        <translation>Nur ein Sensor, der sich selbst kalibriert, wird mit einer Probe korrigiert.</translation>
    </message>
    <message>
        <source>Check this one against a reference instrument.</source>
        <translation>Prüfen Sie diesen gegen ein Referenzgerät.</translation>
    </message>
    <message>
        <source>%1, at least %2</source>
        <translation>%1, mindestens %2</translation>
    </message>
    <message>
        <source>That slope was measured by an earlier two-point calibration, and is not the one in the sensor.</source>
        <translation>Diese Steilheit hat eine frühere Zweipunktkalibrierung gemessen; es ist nicht die im Sensor.</translation>
    </message>
    <message>
        <source>A reading as left was outside the tolerance of %1, and is within it on repeating.</source>
        <translation>Ein Messwert nach der Justierung lag außerhalb der Toleranz von %1 und liegt bei der Wiederholung innerhalb.</translation>
    </message>
    <message>
        <source>conductivity: %1</source>
        <translation>Leitfähigkeit: %1</translation>
    </message>
    <message>
        <source>Cell constant</source>
        <translation>Zellenkonstante</translation>
    </message>
    <message>
        <source>Alkaline slope</source>
        <translation>Steilheit alkalisch</translation>
    </message>
    <message>
        <source>Cell constant, range 2</source>
        <translation>Zellenkonstante, Bereich 2</translation>
    </message>
    <message>
        <source>Two-point</source>
        <translation>Zweipunkt</translation>
    </message>
    <message>
        <source>The buffer&apos;s temperature is not known.</source>
        <translation>Die Temperatur des Puffers ist nicht bekannt.</translation>
    </message>
    <message>
        <source>Type its value from the bottle, or start over and type the temperature.</source>
        <translation>Geben Sie seinen Wert von der Flasche ein, oder beginnen Sie neu und geben Sie die Temperatur ein.</translation>
    </message>
    <message>
        <source>The reference is not known yet.</source>
        <translation>Die Referenz ist noch nicht bekannt.</translation>
    </message>
    <message>
        <source>Type what the reference instrument shows.</source>
        <translation>Geben Sie die Anzeige des Referenzgeräts ein.</translation>
    </message>
    <message>
        <source>This sensor is not adjusted by that method.</source>
        <translation>Dieser Sensor wird nicht mit diesem Verfahren justiert.</translation>
    </message>
    <message>
        <source>It takes: %1.</source>
        <translation>Möglich sind: %1.</translation>
    </message>
    <message>
        <source>A reference instrument serves only for a check.</source>
        <translation>Ein Referenzgerät dient nur zum Prüfen.</translation>
    </message>
    <message>
        <source>The rule set has no tolerance for this value.</source>
        <translation>Der Regelsatz hat keine Toleranz für diesen Messwert.</translation>
    </message>
    <message>
        <source>Give one, as an amount or in percent.</source>
        <translation>Geben Sie eine an, als Betrag oder in Prozent.</translation>
    </message>
    <message>
        <source>The device reports no temperature that is known to be the buffer&apos;s.</source>
        <translation>Das Gerät liefert keine Temperatur, die sicher die des Puffers ist.</translation>
    </message>
    <message>
        <source>It may be on hold, or compensate with another temperature. A frozen value cannot be checked.</source>
        <translation>Vielleicht steht er auf Hold, oder er kompensiert mit einer anderen Temperatur. Ein eingefrorener Wert lässt sich nicht prüfen.</translation>
    </message>
    <message>
        <source>The reading has not changed at all since the start, so it may be frozen.</source>
        <translation>Der Messwert hat sich seit dem Start überhaupt nicht geändert; er ist vielleicht eingefroren.</translation>
    </message>
    <message>
        <source>Lift the sensor out for a moment. If the reading stays, the device freezes it: secure the process in another way, such as manual mode.</source>
        <translation>Heben Sie den Sensor kurz heraus. Bleibt der Messwert, friert das Gerät ihn ein: Sichern Sie den Prozess dann anders, etwa mit Handbetrieb.</translation>
    </message>
    <message>
        <source>The process is not secured.</source>
        <translation>Der Prozess ist nicht gesichert.</translation>
    </message>
    <message>
        <source>This device may dose against the standard. Put dosing and alarms on hold first.</source>
        <translation>Dieses Gerät könnte nach dem Messwert im Standard dosieren. Setzen Sie zuerst Dosierung und Alarme auf Hold.</translation>
    </message>
    <message>
        <source>The device is neither on hold nor in manual mode.</source>
        <translation>Das Gerät steht weder auf Hold noch auf Handbetrieb.</translation>
    </message>
    <message>
        <source>These outputs have moved since the start: %1. The device may be dosing against the standard.</source>
        <translation>Diese Ausgänge haben sich seit dem Start geändert: %1. Vielleicht dosiert das Gerät nach dem Messwert im Standard.</translation>
    </message>
    <message>
        <source>The device now shows another quantity or unit.</source>
        <translation>Das Gerät zeigt jetzt eine andere Messgröße oder Einheit.</translation>
    </message>
    <message>
        <source>Check it here, and adjust it at its keypad.</source>
        <translation>Prüfen Sie hier, und justieren Sie am Gerät.</translation>
    </message>
    <message>
        <source>This device shows no value that can be checked.</source>
        <translation>Dieses Gerät zeigt keinen Wert, der sich prüfen ließe.</translation>
    </message>
    <message>
        <source>Lackmus cannot adjust this value over the bus.</source>
        <translation>Lackmus kann diesen Wert nicht über den Bus justieren.</translation>
    </message>
    <message>
        <source>The device is set up for a special electrode (%1), whose formula is not known.</source>
        <translation>Das Gerät ist auf eine Sonderelektrode eingestellt (%1), deren Formel nicht bekannt ist.</translation>
    </message>
    <message>
        <source>The unit of the reading is not known, so nothing can be calculated from it.</source>
        <translation>Die Einheit des Messwerts ist nicht bekannt; aus ihm lässt sich daher nichts berechnen.</translation>
    </message>
    <message>
        <source>Nothing can be calculated from a reading in the unit %1.</source>
        <translation>Aus einem Messwert in der Einheit %1 lässt sich nichts berechnen.</translation>
    </message>
    <message>
        <source>The old values could not be saved, so nothing was written.</source>
        <translation>Die alten Werte ließen sich nicht sichern; daher wurde nichts geschrieben.</translation>
    </message>
    <message>
        <source>It shows %1, and does not report whether that is °C or °F</source>
        <translation>Das Gerät zeigt %1 und überträgt nicht, ob das °C oder °F sind</translation>
    </message>
    <message>
        <source>The temperature that the device compensates with is not known: %1.</source>
        <translation>Die Temperatur, mit der das Gerät kompensiert, ist nicht bekannt: %1.</translation>
    </message>
    <message>
        <source>Check the temperature probe and its cable.</source>
        <translation>Prüfen Sie den Temperaturfühler und sein Kabel.</translation>
    </message>
    <message>
        <source>The device compensates with %1, but the standard is at %2.</source>
        <translation>Das Gerät kompensiert mit %1, aber der Standard hat %2.</translation>
    </message>
    <message>
        <source>Put its temperature probe into the standard too, or set its manual temperature to the standard&apos;s.</source>
        <translation>Tauchen Sie auch seinen Temperaturfühler in den Standard, oder stellen Sie seine manuelle Temperatur auf die des Standards.</translation>
    </message>
    <message>
        <source>The device shows %1, and no longer the %2 of the last standard.</source>
        <translation>Das Gerät zeigt %1 und nicht mehr die %2 des letzten Standards.</translation>
    </message>
    <message>
        <source>The reading in that standard has to prove the new values. Put the sensor back into it, or start over.</source>
        <translation>Der Messwert in diesem Standard muss die neuen Werte bestätigen. Stellen Sie den Sensor wieder hinein, oder beginnen Sie neu.</translation>
    </message>
    <message>
        <source>The device does not report its unit.</source>
        <translation>Das Gerät überträgt seine Einheit nicht.</translation>
    </message>
    <message>
        <source>Say which one its display shows: %1.</source>
        <translation>Geben Sie die Einheit aus der Geräteanzeige an: %1.</translation>
    </message>
    <message>
        <source>“%1” is %2, outside %3 to %4.</source>
        <translation>„%1“ ist %2 und liegt nicht zwischen %3 und %4.</translation>
    </message>
    <message>
        <source>It may be a special electrode, or another unit than Lackmus assumes.</source>
        <translation>Vielleicht ist es eine Sonderelektrode, oder eine andere Einheit, als Lackmus annimmt.</translation>
    </message>
    <message>
        <source>The device does not report whether it measures its temperature. If it has no probe in the standard, type the temperature.</source>
        <translation>Das Gerät meldet nicht, ob es die Temperatur misst. Hat es keinen Fühler im Standard, geben Sie die Temperatur ein.</translation>
    </message>
    <message>
        <source>Due: a check in another standard was not passed</source>
        <translation>Fällig: Prüfung in einem anderen Standard nicht bestanden</translation>
    </message>
    <message>
        <source>The device&apos;s logbook</source>
        <translation>Logbuch des Geräts</translation>
    </message>
    <message>
        <source>Lackmus&apos;s own record</source>
        <translation>Eigener Eintrag von Lackmus</translation>
    </message>
    <message>
        <source>Tolerance in %</source>
        <translation>Toleranz in %</translation>
    </message>
    <message>
        <source>%1 (old)</source>
        <translation>%1 (alt)</translation>
    </message>
    <message>
        <source>This device keeps no logbook that Lackmus can read. These are the records that Lackmus has made of it. Other work at its keypad is not among them.</source>
        <translation>Dieses Gerät führt kein Logbuch, das Lackmus lesen kann. Hier stehen die eigenen Einträge von Lackmus. Andere Arbeiten am Gerät fehlen darin.</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>Abgelehnt</translation>
    </message>
    <message>
        <source>Written, not proved</source>
        <translation>Geschrieben, nicht bestätigt</translation>
    </message>
    <message>
        <source>Written in part</source>
        <translation>Teilweise geschrieben</translation>
    </message>
    <message>
        <source>Adjusted at the keypad</source>
        <translation>Am Gerät justiert</translation>
    </message>
    <message>
        <source>Check against an instrument</source>
        <translation>Prüfung gegen Referenzgerät</translation>
    </message>
    <message>
        <source>“%1” must have the unit %2.</source>
        <translation>„%1“ muss die Einheit %2 haben.</translation>
    </message>
    <message>
        <source>“%1” must have “access: calibration”, and registers of its own.</source>
        <translation>„%1“ braucht „access: calibration“ und eigene Register.</translation>
    </message>
    <message>
        <source>Lackmus calculated the new values, wrote them and read them back.</source>
        <translation>Lackmus hat die neuen Werte berechnet, geschrieben und zurückgelesen.</translation>
    </message>
    <message>
        <source>The technician adjusted the device at its keypad, between the two checks. Lackmus did not witness that.</source>
        <translation>Zwischen den beiden Prüfungen wurde am Gerät selbst justiert. Lackmus hat das nicht mitverfolgt.</translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation>Referenzgerät</translation>
    </message>
    <message>
        <source>Each reading is the sensor&apos;s own. The settling rule: the signal stays within %1 for %2, and its course shows no more drift than that.</source>
        <translation>Alle Messwerte stammen vom Sensor selbst. Einschwingregel: Das Signal bleibt %2 lang innerhalb von %1, und sein Verlauf zeigt keine größere Drift.</translation>
    </message>
    <message>
        <source>Another group of sensors is being worked on.</source>
        <translation>Eine andere Gruppe von Sensoren wird gerade bearbeitet.</translation>
    </message>
    <message>
        <source>It needs references of its own, so calibrate it separately.</source>
        <translation>Er braucht eigene Referenzen; kalibrieren Sie ihn einzeln.</translation>
    </message>
    <message>
        <source>It finds another buffer than the other sensors.</source>
        <translation>Er erkennt einen anderen Puffer als die übrigen Sensoren.</translation>
    </message>
    <message>
        <source>Is it in the beaker? If so, its electrode is far off.</source>
        <translation>Steht er im Becher? Dann weicht seine Elektrode stark ab.</translation>
    </message>
    <message>
        <source>The line %1 can sample only %2 of these sensors together.</source>
        <translation>Die Leitung %1 kann nur %2 dieser Sensoren gemeinsam abtasten.</translation>
    </message>
    <message>
        <source>Take fewer at a time, or a higher baud rate.</source>
        <translation>Nehmen Sie weniger auf einmal, oder eine höhere Baudrate.</translation>
    </message>
    <message>
        <source>%1 and %2 do not measure the same quantity.</source>
        <translation>%1 und %2 messen nicht dieselbe Größe.</translation>
    </message>
    <message>
        <source>The history cannot tell %1 from %2.</source>
        <translation>Die Historie kann %1 nicht von %2 unterscheiden.</translation>
    </message>
    <message>
        <source>Give one of them another address.</source>
        <translation>Geben Sie einem der beiden eine andere Adresse.</translation>
    </message>
    <message>
        <source>Dropped out</source>
        <translation>Ausgeschieden</translation>
    </message>
    <message>
        <source>The history does not have it yet: %1</source>
        <translation>Noch nicht in der Historie: %1</translation>
    </message>
    <message>
        <source>Hold the reference instrument beside the sensors, and type what it shows.</source>
        <translation>Halten Sie das Referenzgerät neben die Sensoren, und geben Sie seine Anzeige ein.</translation>
    </message>
    <message>
        <source>Rinse the sensors and immerse them all in a standard that they were not adjusted in.</source>
        <translation>Spülen Sie die Sensoren und tauchen Sie alle in einen Standard, in dem sie nicht justiert wurden.</translation>
    </message>
    <message>
        <source>Rinse the sensors and immerse them all in the next standard.</source>
        <translation>Spülen Sie die Sensoren und tauchen Sie alle in den nächsten Standard.</translation>
    </message>
    <message>
        <source>Rinse the sensors and immerse them all in the first standard.</source>
        <translation>Spülen Sie die Sensoren und tauchen Sie alle in den ersten Standard.</translation>
    </message>
    <message>
        <source>Storing…</source>
        <translation>Wird gespeichert…</translation>
    </message>
    <message>
        <source>Ending…</source>
        <translation>Wird beendet…</translation>
    </message>
    <message>
        <source>No answer</source>
        <translation>Keine Antwort</translation>
    </message>
    <message>
        <source>Not stored yet</source>
        <translation>Noch nicht gespeichert</translation>
    </message>
    <message>
        <source>Captured</source>
        <translation>Übernommen</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Wartet</translation>
    </message>
    <message>
        <source>It is only checked.</source>
        <translation>Er wird nur geprüft.</translation>
    </message>
    <message>
        <source>Rinse the sensors and put them back into the process. Wait until they show the process&apos;s value, and only then release the dosing.</source>
        <translation>Spülen Sie die Sensoren und bauen Sie sie wieder ein. Warten Sie, bis sie den Prozesswert zeigen, und geben Sie erst dann die Dosierung frei.</translation>
    </message>
    <message>
        <source>These are not proved to measure right: %1.</source>
        <translation>Bei diesen ist nicht belegt, dass sie richtig messen: %1.</translation>
    </message>
    <message>
        <source>The adjustment of %1 was written only in part. The device holds a mix of old and new values, so do not rely on its reading.</source>
        <translation>Die Justierung vom %1 wurde nur teilweise geschrieben. Im Gerät steht eine Mischung aus alten und neuen Werten; verlassen Sie sich nicht auf seinen Messwert.</translation>
    </message>
    <message>
        <source>The adjustment of %1 was written, but no reading has proved it. Check the device in a standard, or put the old values back.</source>
        <translation>Die Justierung vom %1 wurde geschrieben, aber kein Messwert hat sie bestätigt. Prüfen Sie das Gerät in einem Standard, oder schreiben Sie die alten Werte zurück.</translation>
    </message>
    <message>
        <source>Old: %1. New: %2.</source>
        <translation>Alt: %1. Neu: %2.</translation>
    </message>
    <message>
        <source>The device&apos;s coefficients are not those of the last record, of %1. Then: %2. Now: %3.</source>
        <translation>Die Kalibrierwerte des Geräts sind nicht die des letzten Eintrags vom %1. Damals: %2. Jetzt: %3.</translation>
    </message>
    <message>
        <source>It has its old ones again, as after a loss of power.</source>
        <translation>Im Gerät stehen wieder die alten Werte, wie nach einem Spannungsausfall.</translation>
    </message>
    <message>
        <source>It may have been adjusted, reset or replaced.</source>
        <translation>Vielleicht wurde es justiert, zurückgesetzt oder getauscht.</translation>
    </message>
    <message>
        <source>Check it before you rely on it.</source>
        <translation>Prüfen Sie es, bevor Sie sich darauf verlassen.</translation>
    </message>
    <message>
        <source>An adjustment of this device may be unfinished, and the file about it cannot be read. Check the device, and delete that file.</source>
        <translation>Eine Justierung dieses Geräts ist vielleicht unvollständig, und die Datei dazu ist nicht lesbar. Prüfen Sie das Gerät, und löschen Sie diese Datei.</translation>
    </message>
    <message>
        <source>No check has been made just now.</source>
        <translation>Es wurde gerade keine Prüfung durchgeführt.</translation>
    </message>
    <message>
        <source>Keypad</source>
        <translation>Am Gerät</translation>
    </message>
    <message>
        <source>The process is secured</source>
        <translation>Der Prozess ist gesichert</translation>
    </message>
    <message>
        <source>Start with the check</source>
        <translation>Mit der Prüfung beginnen</translation>
    </message>
    <message>
        <source>Work at the keypad is for one device at a time.</source>
        <translation>Das Justieren am Gerät geht nur mit einem einzelnen Gerät.</translation>
    </message>
    <message>
        <source>Is the process secured at these devices too?</source>
        <translation>Ist der Prozess auch an diesen Geräten gesichert?</translation>
    </message>
    <message>
        <source>Each acts on what its sensor sees. Put it on hold or into manual mode at its keypad, or stop the pumps.</source>
        <translation>Jedes regelt nach dem Messwert seines Sensors. Schalten Sie es am Gerät auf Hold oder Handbetrieb, oder stellen Sie die Pumpen ab.</translation>
    </message>
    <message>
        <source>Write to the device</source>
        <translation>In das Gerät schreiben</translation>
    </message>
    <message>
        <source>Restore old values…</source>
        <translation>Alte Werte zurück…</translation>
    </message>
    <message>
        <source>Complete new values…</source>
        <translation>Neue Werte ergänzen…</translation>
    </message>
    <message>
        <source>Keep new values…</source>
        <translation>Neue Werte behalten…</translation>
    </message>
    <message>
        <source>Check it in a standard before you release the hold.</source>
        <translation>Prüfen Sie es in einem Standard, bevor Sie Hold aufheben.</translation>
    </message>
    <message>
        <source>Write these values to %1?</source>
        <translation>Diese Werte in %1 schreiben?</translation>
    </message>
    <message>
        <source>The reading changes at once. Keep the process secured.</source>
        <translation>Der Messwert ändert sich sofort. Lassen Sie den Prozess gesichert.</translation>
    </message>
    <message>
        <source>Keep values that no reading has proved?</source>
        <translation>Werte behalten, die kein Messwert bestätigt hat?</translation>
    </message>
    <message>
        <source>Keep them</source>
        <translation>Behalten</translation>
    </message>
    <message>
        <source>Which other sensors are in the beaker?</source>
        <translation>Welche weiteren Sensoren stehen im Becher?</translation>
    </message>
    <message>
        <source>Use these</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>All on this line</source>
        <translation>Alle an dieser Leitung</translation>
    </message>
    <message>
        <source>All of them</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>More sensors…</source>
        <translation>Weitere Sensoren…</translation>
    </message>
    <message>
        <source>Sensors in the beaker: %1</source>
        <translation>Sensoren im Becher: %1</translation>
    </message>
    <message>
        <source>Talking to the sensors…</source>
        <translation>Übertragung zu den Sensoren…</translation>
    </message>
    <message>
        <source>Keep them apart from each other. Stir briefly, then go on.</source>
        <translation>Halten Sie Abstand zwischen ihnen. Rühren Sie kurz um, und fahren Sie fort.</translation>
    </message>
    <message>
        <source>The sensors do not agree on a standard.</source>
        <translation>Die Sensoren erkennen keinen gemeinsamen Standard.</translation>
    </message>
    <message>
        <source>Choose it from the list, or type its value.</source>
        <translation>Wählen Sie ihn aus der Liste, oder geben Sie seinen Wert ein.</translation>
    </message>
    <message>
        <source>Each sensor is captured when it is steady.</source>
        <translation>Jeder Sensor wird übernommen, sobald er stabil ist.</translation>
    </message>
    <message>
        <source>Compare the buffer with the label on the bottle. A sensor that has found no buffer, or another one than most, drops out.</source>
        <translation>Vergleichen Sie den Puffer mit dem Etikett der Flasche. Ein Sensor, der keinen Puffer erkannt hat oder einen anderen als die meisten, scheidet aus.</translation>
    </message>
    <message>
        <source>Discard the rest</source>
        <translation>Übrige verwerfen</translation>
    </message>
    <message>
        <source>Store all (%1)</source>
        <translation>Alle speichern (%1)</translation>
    </message>
    <message>
        <source>Export the records…</source>
        <translation>Einträge exportieren…</translation>
    </message>
    <message>
        <source>The captured points are lost. Each sensor that is not stored yet keeps its old calibration.</source>
        <translation>Die übernommenen Punkte gehen verloren. Jeder noch nicht gespeicherte Sensor behält seine alte Kalibrierung.</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>Sensor</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Bemerkungen</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Take out…</source>
        <translation>Herausnehmen…</translation>
    </message>
    <message>
        <source>Go on without %1?</source>
        <translation>Ohne %1 fortfahren?</translation>
    </message>
    <message>
        <source>It keeps its old calibration.</source>
        <translation>Er behält seine alte Kalibrierung.</translation>
    </message>
    <message>
        <source>Take it out</source>
        <translation>Herausnehmen</translation>
    </message>
    <message>
        <source>Cell constant, with one standard</source>
        <translation>Zellenkonstante, mit einem Standard</translation>
    </message>
    <message>
        <source>I adjust it at the keypad, and Lackmus checks before and after</source>
        <translation>Ich justiere am Gerät, und Lackmus prüft davor und danach</translation>
    </message>
    <message>
        <source>The device shows</source>
        <translation>Anzeige des Geräts</translation>
    </message>
    <message>
        <source>The instrument shows</source>
        <translation>Anzeige des Referenzgeräts</translation>
    </message>
    <message>
        <source>Both must see the same water.</source>
        <translation>Beide müssen im selben Wasser messen.</translation>
    </message>
    <message>
        <source>Keep it clear of the beaker&apos;s wall and of air bubbles. Stir briefly, then go on.</source>
        <translation>Halten Sie ihn fern von der Becherwand und von Luftblasen. Rühren Sie kurz um, und fahren Sie fort.</translation>
    </message>
    <message>
        <source>Correct the value if the instrument shows another one now.</source>
        <translation>Korrigieren Sie den Wert, falls das Referenzgerät jetzt einen anderen zeigt.</translation>
    </message>
    <message>
        <source>An amount, or a percentage such as 2 %</source>
        <translation>Ein Betrag, oder ein Anteil wie 2 %</translation>
    </message>
    <message>
        <source>Rating: %1</source>
        <translation>Bewertung: %1</translation>
    </message>
    <message>
        <source>Its type and serial number, for the certificate</source>
        <translation>Typ und Seriennummer, für das Zertifikat</translation>
    </message>
    <message>
        <source>A standard whose value I type</source>
        <translation>Ein Standard, dessen Wert ich eingebe</translation>
    </message>
    <message>
        <source>A reference instrument, for a check</source>
        <translation>Ein Referenzgerät, zum Prüfen</translation>
    </message>
    <message>
        <source>Which unit does its display show?</source>
        <translation>Welche Einheit zeigt das Gerät an?</translation>
    </message>
    <message>
        <source>Comparison %1</source>
        <translation>Vergleich %1</translation>
    </message>
    <message>
        <source>I adjust it at the keypad</source>
        <translation>Ich justiere am Gerät</translation>
    </message>
    <message>
        <source>I have not adjusted it</source>
        <translation>Ich habe nicht justiert</translation>
    </message>
    <message>
        <source>Secure</source>
        <translation>Absichern</translation>
    </message>
    <message>
        <source>Tolerance of conductivity in %</source>
        <translation>Toleranz der Leitfähigkeit in %</translation>
    </message>
    <message>
        <source>Lackmus has no record of this device yet. Each check and each calibration will appear here.</source>
        <translation>Lackmus hat noch keinen Eintrag zu diesem Gerät. Jede Prüfung und jede Kalibrierung wird hier erscheinen.</translation>
    </message>
    <message>
        <source>Web logbooks</source>
        <translation>Web-Logbücher</translation>
    </message>
    <message>
        <source>Its reading may be frozen, or it may calculate in another way than Lackmus. Put the old values back, and adjust it at its keypad.</source>
        <translation>Vielleicht ist sein Messwert eingefroren, oder es rechnet anders als Lackmus. Schreiben Sie die alten Werte zurück, und justieren Sie am Gerät.</translation>
    </message>
    <message>
        <source>The reading did not change at all during the check, so it may be frozen. Lift the sensor out for a moment during the next one.</source>
        <translation>Der Messwert hat sich während der Prüfung überhaupt nicht geändert; er ist vielleicht eingefroren. Heben Sie den Sensor bei der nächsten kurz heraus.</translation>
    </message>
    <message>
        <source>The result rests on the temperature compensation of the device, or on another correction that it makes.</source>
        <translation>Das Ergebnis beruht auf der Temperaturkompensation des Geräts oder auf einer anderen Korrektur, die es vornimmt.</translation>
    </message>
    <message>
        <source>The last buffer is close to the zero point, so its reading cannot prove the slope. Check as left in another one.</source>
        <translation>Der letzte Puffer liegt nahe am Nullpunkt; sein Messwert kann die Steilheit nicht bestätigen. Prüfen Sie in einem anderen nach.</translation>
    </message>
    <message>
        <source>A reading that may be frozen proves nothing.</source>
        <translation>Ein Messwert, der eingefroren sein kann, belegt nichts.</translation>
    </message>
    <message>
        <source>Values chosen, not checked</source>
        <translation>Werte festgelegt, nicht geprüft</translation>
    </message>
    <message>
        <source>End of an unfinished adjustment</source>
        <translation>Abschluss einer unvollständigen Justierung</translation>
    </message>
    <message>
        <source>Checks before and after keypad adjustment</source>
        <translation>Prüfung vor und nach Justierung am Gerät</translation>
    </message>
    <message>
        <source>An unfinished adjustment was ended with these values in the device. No reading was taken.</source>
        <translation>Eine unvollständige Justierung wurde mit diesen Werten im Gerät abgeschlossen. Es wurde kein Messwert aufgenommen.</translation>
    </message>
    <message>
        <source>The values that Lackmus calculated were those that the device held already.</source>
        <translation>Die Werte, die Lackmus berechnet hat, standen bereits im Gerät.</translation>
    </message>
    <message>
        <source>If a device does not report its unit, give the unit first.</source>
        <translation>Überträgt ein Gerät seine Einheit nicht, geben Sie sie zuerst an.</translation>
    </message>
    <message>
        <source>Leave the sensors in the standard. Each keeps its old calibration until you store its new one.</source>
        <translation>Lassen Sie die Sensoren im Standard. Jeder behält seine alte Kalibrierung, bis Sie seine neue speichern.</translation>
    </message>
    <message>
        <source>Check that the sensor is connected and immersed, and that the device is measuring and not in a calibration at its keypad.</source>
        <translation>Prüfen Sie, ob der Sensor angeschlossen und eingetaucht ist und ob das Gerät misst und nicht gerade an seiner Tastatur kalibriert wird.</translation>
    </message>
    <message>
        <source>The device has switched to its other measuring range.</source>
        <translation>Das Gerät hat in seinen anderen Messbereich umgeschaltet.</translation>
    </message>
    <message>
        <source>Start over.</source>
        <translation>Beginnen Sie von vorn.</translation>
    </message>
    <message>
        <source>They are in the buffer</source>
        <translation>Sensoren sind im Puffer</translation>
    </message>
    <message>
        <source>They are in the standard</source>
        <translation>Sensoren sind im Standard</translation>
    </message>
    <message>
        <source>Answer “keypad” with what the instrument shows now, for each point.</source>
        <translation>Antworten Sie auf „keypad“ mit dem, was das Referenzgerät jetzt anzeigt, für jeden Punkt.</translation>
    </message>
    <message>
        <source>Another comparison</source>
        <translation>Weiterer Vergleich</translation>
    </message>
    <message>
        <source>Another standard</source>
        <translation>Weiterer Standard</translation>
    </message>
    <message>
        <source>The zero point moves far. Compare the recognised standard with the bottle: 220 mV can pass for 258 mV.</source>
        <translation>Der Nullpunkt verschiebt sich stark. Vergleichen Sie den erkannten Standard mit der Flasche: 220 mV kann für 258 mV gehalten werden.</translation>
    </message>
    <message>
        <source>If you have put the device on hold, release it.</source>
        <translation>Wenn Sie das Gerät auf Hold gesetzt haben, heben Sie Hold wieder auf.</translation>
    </message>
    <message>
        <source>Keep the hold until the device is known to measure right.</source>
        <translation>Lassen Sie Hold bestehen, bis feststeht, dass das Gerät richtig misst.</translation>
    </message>
    <message>
        <source>Lackmus knows no unit for this value, and takes none.</source>
        <translation>Lackmus kennt für diesen Wert keine Einheit und nimmt auch keine an.</translation>
    </message>
    <message>
        <source>Type the standard&apos;s value as the device&apos;s display would show it.</source>
        <translation>Geben Sie den Wert des Standards so ein, wie das Gerät ihn anzeigen würde.</translation>
    </message>
    <message>
        <source>All sensors</source>
        <translation>Alle Sensoren</translation>
    </message>
    <message>
        <source>Compare the standard with the label on the bottle. Correct it if it differs.</source>
        <translation>Vergleichen Sie den Standard mit dem Etikett der Flasche. Korrigieren Sie ihn, falls er abweicht.</translation>
    </message>
    <message>
        <source>Deviation as left: %1</source>
        <translation>Abweichung nachher: %1</translation>
    </message>
    <message>
        <source>Deviation as found: %1</source>
        <translation>Abweichung vorher: %1</translation>
    </message>
    <message>
        <source>Give a day that is not in the future.</source>
        <translation>Geben Sie einen Tag an, der nicht in der Zukunft liegt.</translation>
    </message>
    <message>
        <source>Name the site with --site.</source>
        <translation>Geben Sie den Standort mit --site an.</translation>
    </message>
    <message>
        <source>Save a certificate, a service report or a commissioning report as a PDF.</source>
        <translation>Zertifikat, Servicebericht oder Inbetriebnahmeprotokoll als PDF speichern.</translation>
    </message>
    <message>
        <source>The first day of the service report. Default: that of the latest visit.</source>
        <translation>Der erste Tag des Serviceberichts. Vorgabe: der des letzten Besuchs.</translation>
    </message>
    <message>
        <source>Connect the site, and read its open faults anew.</source>
        <translation>Den Standort verbinden und anstehende Störungen neu lesen.</translation>
    </message>
    <message>
        <source>Add all parameters to the commissioning report.</source>
        <translation>Alle Parameter ins Inbetriebnahmeprotokoll aufnehmen.</translation>
    </message>
    <message>
        <source>No device with the serial number “%1” answers at this point.</source>
        <translation>An dieser Messstelle antwortet kein Gerät mit der Seriennummer „%1“.</translation>
    </message>
    <message>
        <source>Name one measuring point.</source>
        <translation>Geben Sie genau eine Messstelle an.</translation>
    </message>
    <message>
        <source>The site is removed. Its records stay in the history.</source>
        <translation>Der Standort ist entfernt. Seine Einträge bleiben in der Historie.</translation>
    </message>
    <message>
        <source>Write it as: %1</source>
        <translation>Der Aufruf lautet: %1</translation>
    </message>
    <message>
        <source>Keep a plant&apos;s measuring points, and see what is due. Nothing is written to a device.</source>
        <translation>Die Messstellen einer Anlage verwalten und sehen, was fällig ist. In kein Gerät wird geschrieben.</translation>
    </message>
    <message>
        <source>Connect, and show each point&apos;s value and status.</source>
        <translation>Verbinden und Messwert und Status jeder Messstelle zeigen.</translation>
    </message>
    <message>
        <source>With --live, read the sensors&apos; logbooks into the history first.</source>
        <translation>Mit --live zuerst die Logbücher der Sensoren in die Historie einlesen.</translation>
    </message>
    <message>
        <source>Count as due what is due within so many days. Default: 0.</source>
        <translation>Als fällig gilt, was in so vielen Tagen ansteht. Vorgabe: 0.</translation>
    </message>
    <message>
        <source>Show only the points that are due.</source>
        <translation>Nur fällige Messstellen zeigen.</translation>
    </message>
    <message>
        <source>Show the retired points too.</source>
        <translation>Auch stillgelegte Messstellen zeigen.</translation>
    </message>
    <message>
        <source>Save the site&apos;s table.</source>
        <translation>Die Tabelle des Standorts speichern.</translation>
    </message>
    <message>
        <source>Save the site&apos;s records as CSV.</source>
        <translation>Die Einträge des Standorts als CSV speichern.</translation>
    </message>
    <message>
        <source>Another name for the site or the point.</source>
        <translation>Ein neuer Name für den Standort oder die Messstelle.</translation>
    </message>
    <message>
        <source>The site&apos;s street and town.</source>
        <translation>Straße und Ort des Standorts.</translation>
    </message>
    <message>
        <source>The point&apos;s buffers. “buffers” lists them.</source>
        <translation>Der Puffersatz der Messstelle. „buffers“ listet sie auf.</translation>
    </message>
    <message>
        <source>With “no”, the point is only watched, and never due.</source>
        <translation>Mit „no“ wird die Messstelle nur überwacht und nie fällig.</translation>
    </message>
    <message>
        <source>Take the point out of use. Its records stay.</source>
        <translation>Die Messstelle stilllegen. Ihre Einträge bleiben erhalten.</translation>
    </message>
    <message>
        <source>Take a retired point back into use.</source>
        <translation>Eine stillgelegte Messstelle wieder in Betrieb nehmen.</translation>
    </message>
    <message>
        <source>The device with this serial number is the point&apos;s from now on.</source>
        <translation>Das Gerät mit dieser Seriennummer gehört ab jetzt zur Messstelle.</translation>
    </message>
    <message>
        <source>The round adjusts each point, in place of checking it first.</source>
        <translation>Der Rundgang justiert jede Messstelle, statt sie zuerst zu prüfen.</translation>
    </message>
    <message>
        <source>Why the point is skipped.</source>
        <translation>Warum die Messstelle übersprungen wird.</translation>
    </message>
    <message>
        <source>--site and --point name one device, and this works on a whole line.</source>
        <translation>--site und --point bezeichnen ein Gerät, dieser Befehl gilt aber für eine ganze Leitung.</translation>
    </message>
    <message>
        <source>A site. “site list” lists them.</source>
        <translation>Ein Standort. „site list“ listet sie auf.</translation>
    </message>
    <message>
        <source>One of its measuring points, in place of the other connection options.</source>
        <translation>Eine seiner Messstellen, anstelle der übrigen Verbindungsoptionen.</translation>
    </message>
    <message>
        <source>Give --site and --point together, and without --address.</source>
        <translation>Geben Sie --site und --point zusammen an, ohne --address.</translation>
    </message>
    <message>
        <source>Retired</source>
        <translation>Stillgelegt</translation>
    </message>
    <message>
        <source>It is taken for “%1” of the site “%2”, which was connected here today.</source>
        <translation>Das Gerät gilt als „%1“ des Standorts „%2“, der heute hier verbunden war.</translation>
    </message>
    <message>
        <source>Last result</source>
        <translation>Letztes Ergebnis</translation>
    </message>
    <message>
        <source>Round</source>
        <translation>Rundgang</translation>
    </message>
    <message>
        <source>This site is simulated.</source>
        <translation>Dieser Standort ist simuliert.</translation>
    </message>
    <message>
        <source>There is no site yet. “site add” makes one from the devices on a line.</source>
        <translation>Es gibt noch keinen Standort. „site add“ legt aus den Geräten einer Leitung einen an.</translation>
    </message>
    <message>
        <source>--logbooks needs --live.</source>
        <translation>--logbooks geht nur mit --live.</translation>
    </message>
    <message>
        <source>Neutralisation outlet</source>
        <translation>Ablauf Neutralisation</translation>
    </message>
    <message>
        <source>Aeration basin</source>
        <translation>Belebungsbecken</translation>
    </message>
    <message>
        <source>Acid waste inlet</source>
        <translation>Zulauf sauer</translation>
    </message>
    <message>
        <source>Final clarifier</source>
        <translation>Nachklärbecken</translation>
    </message>
    <message>
        <source>Lime dosing</source>
        <translation>Kalkdosierung</translation>
    </message>
    <message>
        <source>Chromate reduction</source>
        <translation>Chromatentgiftung</translation>
    </message>
    <message>
        <source>Rinse bath</source>
        <translation>Spülbad</translation>
    </message>
    <message>
        <source>Pure water</source>
        <translation>Reinstwasser</translation>
    </message>
    <message>
        <source>Buffer tank</source>
        <translation>Ausgleichsbecken</translation>
    </message>
    <message>
        <source>Flocculation</source>
        <translation>Flockung</translation>
    </message>
    <message>
        <source>Cooling tower</source>
        <translation>Kühlturm</translation>
    </message>
    <message>
        <source>Brine tank</source>
        <translation>Soletank</translation>
    </message>
    <message>
        <source>Chlorine outlet</source>
        <translation>Chlor im Ablauf</translation>
    </message>
    <message>
        <source>Plant outlet</source>
        <translation>Anlagenablauf</translation>
    </message>
    <message>
        <source>Plant inlet</source>
        <translation>Anlagenzulauf</translation>
    </message>
    <message>
        <source>Demo treatment plant</source>
        <translation>Demo-Abwasseranlage</translation>
    </message>
    <message>
        <source>Example Works</source>
        <translation>Musterwerke</translation>
    </message>
    <message>
        <source>1 Example Road, Sampletown</source>
        <translation>Musterstraße 1, Musterstadt</translation>
    </message>
    <message>
        <source>That file is a history, a site or a recording.</source>
        <translation>Diese Datei ist eine Historie, ein Standort oder eine Aufzeichnung.</translation>
    </message>
    <message>
        <source>Visit</source>
        <translation>Besuch</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Deviation as found</source>
        <translation>Vorgefundene Abweichung</translation>
    </message>
    <message>
        <source>Changed or replaced</source>
        <translation>Geändert oder getauscht</translation>
    </message>
    <message>
        <source>Lackmus has no change on record.</source>
        <translation>Lackmus hat keine Änderung aufgezeichnet.</translation>
    </message>
    <message>
        <source>Open faults and work</source>
        <translation>Offene Störungen und Arbeiten</translation>
    </message>
    <message>
        <source>None.</source>
        <translation>Keine.</translation>
    </message>
    <message>
        <source>None is known.</source>
        <translation>Keine bekannt.</translation>
    </message>
    <message>
        <source>The devices&apos; own messages were last read on %1.</source>
        <translation>Die Meldungen der Geräte wurden zuletzt am %1 gelesen.</translation>
    </message>
    <message>
        <source>The state of these was not read in this visit: %1.</source>
        <translation>Bei diesem Besuch nicht gelesen wurde der Status von: %1.</translation>
    </message>
    <message>
        <source>The devices&apos; own messages were not read in this visit.</source>
        <translation>Die Meldungen der Geräte wurden bei diesem Besuch nicht gelesen.</translation>
    </message>
    <message>
        <source>These certificates follow: %1.</source>
        <translation>Es folgen die Zertifikate %1.</translation>
    </message>
    <message>
        <source>Service report</source>
        <translation>Servicebericht</translation>
    </message>
    <message>
        <source>For the customer: name, signature</source>
        <translation>Für den Kunden: Name, Unterschrift</translation>
    </message>
    <message>
        <source>It covers the work from %1 on. Certificates in it: %2.</source>
        <translation>Er umfasst die Arbeiten ab dem %1. Enthaltene Zertifikate: %2.</translation>
    </message>
    <message>
        <source>No round is under way at this site.</source>
        <translation>An diesem Standort läuft kein Rundgang.</translation>
    </message>
    <message>
        <source>To do</source>
        <translation>Offen</translation>
    </message>
    <message>
        <source>Skipped: %1</source>
        <translation>Übersprungen: %1</translation>
    </message>
    <message>
        <source>A round needs at least one measuring point.</source>
        <translation>Ein Rundgang braucht mindestens eine Messstelle.</translation>
    </message>
    <message>
        <source>Give the reason, in at most %1 characters. It goes into the service report.</source>
        <translation>Nennen Sie den Grund, in höchstens %1 Zeichen. Er steht später im Servicebericht.</translation>
    </message>
    <message>
        <source>That measuring point is not in the round.</source>
        <translation>Diese Messstelle gehört nicht zum Rundgang.</translation>
    </message>
    <message>
        <source>Give the site a name.</source>
        <translation>Geben Sie dem Standort einen Namen.</translation>
    </message>
    <message>
        <source>A site&apos;s name may have %1 characters, its address %2, and its customer %3.</source>
        <translation>Der Name eines Standorts darf %1 Zeichen haben, die Anschrift %2 und der Kunde %3.</translation>
    </message>
    <message>
        <source>There is a site “%1” already.</source>
        <translation>Den Standort „%1“ gibt es schon.</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation>Nicht verbunden</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Wird verbunden…</translation>
    </message>
    <message>
        <source>Connected</source>
        <translation>Verbunden</translation>
    </message>
    <message>
        <source>A new device</source>
        <translation>Neues Gerät</translation>
    </message>
    <message>
        <source>Not identified</source>
        <translation>Nicht eindeutig</translation>
    </message>
    <message>
        <source>The site has no such measuring point.</source>
        <translation>Diese Messstelle gibt es am Standort nicht.</translation>
    </message>
    <message>
        <source>The sensor %1 was at “%2” of the site “%3”. That point has no sensor now.</source>
        <translation>Der Sensor %1 gehörte zu „%2“ am Standort „%3“. Jene Messstelle hat jetzt keinen Sensor.</translation>
    </message>
    <message>
        <source>Give the measuring point a name.</source>
        <translation>Geben Sie der Messstelle einen Namen.</translation>
    </message>
    <message>
        <source>The site has a measuring point “%1” already.</source>
        <translation>Der Standort hat schon eine Messstelle „%1“.</translation>
    </message>
    <message>
        <source>Measuring points added: %1. Known already: %2.</source>
        <translation>Neue Messstellen: %1. Schon bekannt: %2.</translation>
    </message>
    <message>
        <source>A site may have %1 measuring points.</source>
        <translation>Ein Standort darf %1 Messstellen haben.</translation>
    </message>
    <message>
        <source>A simulated device and a real one cannot share a measuring point.</source>
        <translation>Ein simuliertes und ein echtes Gerät können nicht zur selben Messstelle gehören.</translation>
    </message>
    <message>
        <source>The site has no such line.</source>
        <translation>Diese Leitung gibt es am Standort nicht.</translation>
    </message>
    <message>
        <source>The attachment “%1” is left out.</source>
        <translation>Der Anhang „%1“ wird ausgelassen.</translation>
    </message>
    <message>
        <source>Your own set %1 differs from the one in the file. Yours stays, and counts for the site.</source>
        <translation>Ihr eigener Satz %1 weicht von dem in der Datei ab. Ihrer bleibt erhalten und gilt für den Standort.</translation>
    </message>
    <message>
        <source>It is no site of Lackmus.</source>
        <translation>Das ist keine Standortdatei von Lackmus.</translation>
    </message>
    <message>
        <source>You have another site of the name “%1”. Rename one of them.</source>
        <translation>Sie haben noch einen Standort namens „%1“. Benennen Sie einen der beiden um.</translation>
    </message>
    <message>
        <source>Merged: %1. New changes to it: %2.</source>
        <translation>Zusammengeführt: %1. Neue Änderungen daran: %2.</translation>
    </message>
    <message>
        <source>There is no site “%1”.</source>
        <translation>Den Standort „%1“ gibt es nicht.</translation>
    </message>
    <message>
        <source>Only watched</source>
        <translation>Nur überwacht</translation>
    </message>
    <message>
        <source>Due: its sensor is at another point</source>
        <translation>Fällig: Sensor an anderer Messstelle</translation>
    </message>
    <message>
        <source>Due: no calibration on record</source>
        <translation>Fällig: keine Kalibrierung erfasst</translation>
    </message>
    <message>
        <source>Due on %1</source>
        <translation>Fällig am %1</translation>
    </message>
    <message>
        <source>Damaged rows in the sites: %1. A point or a change may be missing.</source>
        <translation>Beschädigte Zeilen in den Standorten: %1. Eine Messstelle oder eine Änderung kann fehlen.</translation>
    </message>
    <message>
        <source>Merging a copy of the site brings them back.</source>
        <translation>Führen Sie eine Kopie des Standorts zusammen, um sie wiederherzustellen.</translation>
    </message>
    <message>
        <source>Slope in %</source>
        <translation>Steilheit in %</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Fällig</translation>
    </message>
    <message>
        <source>%1 (uncertain)</source>
        <translation>%1 (unsicher)</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Prüfung</translation>
    </message>
    <message>
        <source>%1 of %2 due</source>
        <translation>%1 von %2 fällig</translation>
    </message>
    <message>
        <source>Nothing due before %1</source>
        <translation>Nichts fällig vor dem %1</translation>
    </message>
    <message>
        <source>Nothing due</source>
        <translation>Nichts fällig</translation>
    </message>
    <message>
        <source>The new sensor was not checked</source>
        <translation>Neuer Sensor nicht geprüft</translation>
    </message>
    <message>
        <source>Not checked in this visit</source>
        <translation>Bei diesem Besuch nicht geprüft</translation>
    </message>
    <message>
        <source>Adjusted</source>
        <translation>Justiert</translation>
    </message>
    <message>
        <source>Replaced: %1 by %2</source>
        <translation>Getauscht: %1 gegen %2</translation>
    </message>
    <message>
        <source>Due now</source>
        <translation>Jetzt fällig</translation>
    </message>
    <message>
        <source>%1 is left out.</source>
        <translation>%1 wird ausgelassen.</translation>
    </message>
    <message>
        <source>That device no longer answers at the measuring point.</source>
        <translation>Dieses Gerät antwortet an der Messstelle nicht mehr.</translation>
    </message>
    <message>
        <source>%1 answers at address %2.</source>
        <translation>Auf Adresse %2 antwortet %1.</translation>
    </message>
    <message>
        <source>Expected: %1.</source>
        <translation>Erwartet: %1.</translation>
    </message>
    <message>
        <source>It belongs to “%1”.</source>
        <translation>Das Gerät gehört zu „%1“.</translation>
    </message>
    <message>
        <source>It belongs to “%1” of the site “%2”.</source>
        <translation>Das Gerät gehört zu „%1“ am Standort „%2“.</translation>
    </message>
    <message>
        <source>A device of this type answers, but it has no serial number, and nothing else shows that the adapter is on this point&apos;s line.</source>
        <translation>Ein Gerät dieses Typs antwortet, hat aber keine Seriennummer. Auch sonst zeigt nichts, dass der Adapter an der Leitung dieser Messstelle steckt.</translation>
    </message>
    <message>
        <source>No device could be added.</source>
        <translation>Kein Gerät ließ sich hinzufügen.</translation>
    </message>
    <message>
        <source>Round: %1 of %2 finished</source>
        <translation>Rundgang: %1 von %2 erledigt</translation>
    </message>
    <message>
        <source>Several sites have the name “%1”.</source>
        <translation>Mehrere Standorte heißen „%1“.</translation>
    </message>
    <message>
        <source>No adapter was found for this line.</source>
        <translation>Für diese Leitung wurde kein Adapter gefunden.</translation>
    </message>
    <message>
        <source>Plug it in and connect again, or choose its port.</source>
        <translation>Stecken Sie ihn ein und verbinden Sie erneut, oder wählen Sie seine Schnittstelle.</translation>
    </message>
    <message>
        <source>This line was not recognised on %1.</source>
        <translation>Diese Leitung wurde an %1 nicht erkannt.</translation>
    </message>
    <message>
        <source>Plug the adapter into it and connect again, or choose its port.</source>
        <translation>Schließen Sie den Adapter an sie an und verbinden Sie erneut, oder wählen Sie ihre Schnittstelle.</translation>
    </message>
    <message>
        <source>This line is simulated, and part of the window&apos;s demo.</source>
        <translation>Diese Leitung ist simuliert und gehört zur Demo im Fenster.</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Zurückspielen</translation>
    </message>
    <message>
        <source>Saved on</source>
        <translation>Gesichert am</translation>
    </message>
    <message>
        <source>No device of this type has a backup yet. Save one before you change settings.</source>
        <translation>Für diesen Gerätetyp gibt es noch keine Sicherung. Legen Sie eine an, bevor Sie Einstellungen ändern.</translation>
    </message>
    <message>
        <source>The last backup of each device of this type. Double-click one to compare it with this device.</source>
        <translation>Die jeweils letzte Sicherung der Geräte dieses Typs. Ein Doppelklick vergleicht sie mit diesem Gerät.</translation>
    </message>
    <message>
        <source>Start the check</source>
        <translation>Prüfung starten</translation>
    </message>
    <message>
        <source>Step %1 of %2: %3</source>
        <translation>Schritt %1 von %2: %3</translation>
    </message>
    <message>
        <source>Finish the round</source>
        <translation>Rundgang abschließen</translation>
    </message>
    <message>
        <source>Next point</source>
        <translation>Nächste Messstelle</translation>
    </message>
    <message>
        <source>No real sensor yet. Tick “Simulated sensors” for the demo&apos;s records.</source>
        <translation>Noch kein echter Sensor. Die Einträge der Demo sehen Sie unter „Simulierte Sensoren“.</translation>
    </message>
    <message>
        <source>Add all parameters as an appendix</source>
        <translation>Alle Parameter als Anhang</translation>
    </message>
    <message>
        <source>Letterhead</source>
        <translation>Briefkopf</translation>
    </message>
    <message>
        <source>Make the report…</source>
        <translation>Protokoll erstellen…</translation>
    </message>
    <message>
        <source>A PDF to be signed, with the line check and each device&apos;s values and messages. All is read anew, and nothing is written.</source>
        <translation>Ein PDF zum Unterschreiben, mit der Leitungsprüfung und den Messwerten und Meldungen jedes Geräts. Alles wird neu gelesen, nichts wird geschrieben.</translation>
    </message>
    <message>
        <source>None yet, so the report does not say who issues it.</source>
        <translation>Noch keiner: Das Protokoll nennt keinen Aussteller.</translation>
    </message>
    <message>
        <source>Devices in the report</source>
        <translation>Geräte im Protokoll</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>Open all</source>
        <translation>Alle öffnen</translation>
    </message>
    <message>
        <source>Save as a site…</source>
        <translation>Als Standort speichern…</translation>
    </message>
    <message>
        <source>Flags that are not known: %1</source>
        <translation>Unbekannte Meldungen: %1</translation>
    </message>
    <message>
        <source>Flags that are off: %1</source>
        <translation>Inaktive Meldungen: %1</translation>
    </message>
    <message>
        <source>Active messages</source>
        <translation>Anstehende Meldungen</translation>
    </message>
    <message>
        <source>Further messages: %1</source>
        <translation>Weitere Meldungen: %1</translation>
    </message>
    <message>
        <source>See “Diagnostics”.</source>
        <translation>Siehe „Diagnose“.</translation>
    </message>
    <message>
        <source>No active message</source>
        <translation>Keine Meldung steht an</translation>
    </message>
    <message>
        <source>The trend of “%1” begins with its first good value.</source>
        <translation>Der Verlauf von „%1“ beginnt mit dem ersten gültigen Wert.</translation>
    </message>
    <message>
        <source>Which of them</source>
        <translation>Welche davon</translation>
    </message>
    <message>
        <source>Type…</source>
        <translation>Eingeben…</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>It replaces the old device</source>
        <translation>Ersetzt das alte Gerät</translation>
    </message>
    <message>
        <source>Only its address has changed</source>
        <translation>Nur die Adresse ist neu</translation>
    </message>
    <message>
        <source>It is another measuring point</source>
        <translation>Ist eine andere Messstelle</translation>
    </message>
    <message>
        <source>This is the right line</source>
        <translation>Das ist die richtige Leitung</translation>
    </message>
    <message>
        <source>Look again</source>
        <translation>Erneut suchen</translation>
    </message>
    <message>
        <source>Its device has moved…</source>
        <translation>Gerät hat andere Adresse…</translation>
    </message>
    <message>
        <source>Retire it</source>
        <translation>Stilllegen</translation>
    </message>
    <message>
        <source>Another host…</source>
        <translation>Anderer Host…</translation>
    </message>
    <message>
        <source>Choose the port…</source>
        <translation>Schnittstelle wählen…</translation>
    </message>
    <message>
        <source>Start a round</source>
        <translation>Rundgang starten</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>Measuring points</source>
        <translation>Messstellen</translation>
    </message>
    <message>
        <source>Sensors with the same buffers share a beaker</source>
        <translation>Sensoren mit gleichen Puffern gemeinsam in einen Becher</translation>
    </message>
    <message>
        <source>Check, and adjust only what fails</source>
        <translation>Prüfen, und nur bei Bedarf justieren</translation>
    </message>
    <message>
        <source>Adjust each sensor</source>
        <translation>Jeden Sensor justieren</translation>
    </message>
    <message>
        <source>In °C, only for devices that measure none</source>
        <translation>In °C, nur für Geräte ohne Temperaturfühler</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Arbeit</translation>
    </message>
    <message>
        <source>Buffer temperature</source>
        <translation>Puffertemperatur</translation>
    </message>
    <message>
        <source>None is entered. Their lots would go into each certificate.</source>
        <translation>Keine erfasst. Ihre Chargen stünden in jedem Zertifikat.</translation>
    </message>
    <message>
        <source>Entered: %1. Past their use-by date: %2.</source>
        <translation>Erfasst: %1. Abgelaufen: %2.</translation>
    </message>
    <message>
        <source>Skip this measuring point?</source>
        <translation>Diese Messstelle überspringen?</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Überspringen</translation>
    </message>
    <message>
        <source>Not accessible</source>
        <translation>Nicht zugänglich</translation>
    </message>
    <message>
        <source>The process could not be stopped</source>
        <translation>Prozess ließ sich nicht anhalten</translation>
    </message>
    <message>
        <source>Out of service</source>
        <translation>Außer Betrieb</translation>
    </message>
    <message>
        <source>The sensor is defective</source>
        <translation>Sensor defekt</translation>
    </message>
    <message>
        <source>At the customer&apos;s request</source>
        <translation>Auf Wunsch des Kunden</translation>
    </message>
    <message>
        <source>Choose or type it. The customer will read it.</source>
        <translation>Wählen oder eingeben. Der Kunde liest ihn.</translation>
    </message>
    <message>
        <source>Save these devices as a site</source>
        <translation>Diese Geräte als Standort speichern</translation>
    </message>
    <message>
        <source>The site “%1”</source>
        <translation>Standort „%1“</translation>
    </message>
    <message>
        <source>A new site</source>
        <translation>Neuer Standort</translation>
    </message>
    <message>
        <source>Add them to</source>
        <translation>Hinzufügen zu</translation>
    </message>
    <message>
        <source>Each device becomes a measuring point, which you can rename afterwards. Nothing is written to the devices.</source>
        <translation>Jedes Gerät wird zu einer Messstelle, die Sie danach umbenennen können. In die Geräte wird nichts geschrieben.</translation>
    </message>
    <message>
        <source>Street and town</source>
        <translation>Straße und Ort</translation>
    </message>
    <message>
        <source>Add measuring points</source>
        <translation>Messstellen hinzufügen</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>This lists the values of the connected devices that are no measuring points yet. For more, find the devices on their line, and save them from there.</source>
        <translation>Hier stehen die Messwerte verbundener Geräte, die noch keine Messstelle sind. Weitere Geräte suchen Sie auf ihrer Leitung und speichern sie von dort.</translation>
    </message>
    <message>
        <source>Tick at least one.</source>
        <translation>Kreuzen Sie mindestens einen Eintrag an.</translation>
    </message>
    <message>
        <source>Where is this line today?</source>
        <translation>Wo ist diese Leitung heute angeschlossen?</translation>
    </message>
    <message>
        <source>Name the port or the host.</source>
        <translation>Geben Sie die Schnittstelle oder den Host an.</translation>
    </message>
    <message>
        <source>Making the report…</source>
        <translation>Der Bericht wird erstellt…</translation>
    </message>
    <message>
        <source>Service report…</source>
        <translation>Servicebericht…</translation>
    </message>
    <message>
        <source>Name, customer and address…</source>
        <translation>Name, Kunde und Anschrift…</translation>
    </message>
    <message>
        <source>Add measuring points…</source>
        <translation>Messstellen hinzufügen…</translation>
    </message>
    <message>
        <source>This point&apos;s device was replaced…</source>
        <translation>Gerät dieser Messstelle wurde getauscht…</translation>
    </message>
    <message>
        <source>Show retired points</source>
        <translation>Stillgelegte Messstellen zeigen</translation>
    </message>
    <message>
        <source>Export the table…</source>
        <translation>Tabelle exportieren…</translation>
    </message>
    <message>
        <source>Save the site for a colleague…</source>
        <translation>Standort für einen Kollegen speichern…</translation>
    </message>
    <message>
        <source>Merge a site&apos;s file…</source>
        <translation>Standortdatei einlesen…</translation>
    </message>
    <message>
        <source>Close the site</source>
        <translation>Standort schließen</translation>
    </message>
    <message>
        <source>Remove the site…</source>
        <translation>Standort entfernen…</translation>
    </message>
    <message>
        <source>Take this site off the list?</source>
        <translation>Diesen Standort aus der Liste entfernen?</translation>
    </message>
    <message>
        <source>Its records stay in the history.</source>
        <translation>Seine Einträge bleiben in der Historie.</translation>
    </message>
    <message>
        <source>Take this point back into use</source>
        <translation>Messstelle wieder in Betrieb nehmen</translation>
    </message>
    <message>
        <source>Retire this point</source>
        <translation>Messstelle stilllegen</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Bearbeiten…</translation>
    </message>
    <message>
        <source>Skip…</source>
        <translation>Überspringen…</translation>
    </message>
    <message>
        <source>End the round</source>
        <translation>Rundgang beenden</translation>
    </message>
    <message>
        <source>The round is over.</source>
        <translation>Der Rundgang ist beendet.</translation>
    </message>
    <message>
        <source>The service report sums it up for the customer.</source>
        <translation>Der Servicebericht fasst ihn für den Kunden zusammen.</translation>
    </message>
    <message>
        <source>The points that are left are not connected.</source>
        <translation>Die übrigen Messstellen sind nicht verbunden.</translation>
    </message>
    <message>
        <source>Connect them and continue, or skip them.</source>
        <translation>Verbinden Sie sie und setzen Sie den Rundgang fort, oder überspringen Sie sie.</translation>
    </message>
    <message>
        <source>Round of these %1…</source>
        <translation>Rundgang mit diesen %1…</translation>
    </message>
    <message>
        <source>Start a round…</source>
        <translation>Rundgang starten…</translation>
    </message>
    <message>
        <source>Continue the round</source>
        <translation>Rundgang fortsetzen</translation>
    </message>
    <message>
        <source>“%1” is retired, and keeps its records. “More” shows it again.</source>
        <translation>„%1“ ist stillgelegt und behält seine Einträge. Unter „Mehr“ lässt sich die Messstelle wieder zeigen.</translation>
    </message>
    <message>
        <source>Is this another device than the one at “%1” before?</source>
        <translation>Ist das ein anderes Gerät als bisher an „%1“?</translation>
    </message>
    <message>
        <source>It has no serial number, so Lackmus cannot tell. The old one keeps its records, and the point becomes due.</source>
        <translation>Ohne Seriennummer kann Lackmus das nicht erkennen. Das alte Gerät behält seine Einträge, und die Messstelle wird fällig.</translation>
    </message>
    <message>
        <source>It was replaced</source>
        <translation>Es wurde getauscht</translation>
    </message>
    <message>
        <source>It is checked regularly, and so becomes due</source>
        <translation>Wird regelmäßig geprüft und daher fällig</translation>
    </message>
    <message>
        <source>As chosen in the wizard</source>
        <translation>Wie im Assistenten gewählt</translation>
    </message>
    <message>
        <source>This only says where Lackmus looks for the device. Nothing is written to it.</source>
        <translation>Das legt nur fest, wo Lackmus das Gerät sucht. Ins Gerät wird nichts geschrieben.</translation>
    </message>
    <message>
        <source>Clear it up</source>
        <translation>Klären</translation>
    </message>
    <message>
        <source>Not known as “%1”</source>
        <translation>Nicht als „%1“ bekannt</translation>
    </message>
    <message>
        <source>Days ahead</source>
        <translation>Vorlauf in Tagen</translation>
    </message>
    <message>
        <source>What is due within so many days counts as due now.</source>
        <translation>Was in so vielen Tagen ansteht, gilt schon als fällig.</translation>
    </message>
    <message>
        <source>In failure: %1</source>
        <translation>Ausgefallen: %1</translation>
    </message>
    <message>
        <source>To be cleared up: %1</source>
        <translation>Zu klären: %1</translation>
    </message>
    <message>
        <source>A site keeps a customer&apos;s plant: its measuring points, what is due, and the reports. Find the devices on a line, and save them as your first.</source>
        <translation>Ein Standort merkt sich die Anlage eines Kunden: ihre Messstellen, was fällig ist, und die Berichte. Suchen Sie die Geräte einer Leitung und speichern Sie sie als Ihren ersten Standort.</translation>
    </message>
    <message>
        <source>Your sites</source>
        <translation>Ihre Standorte</translation>
    </message>
    <message>
        <source>A round is under way</source>
        <translation>Ein Rundgang läuft</translation>
    </message>
    <message>
        <source>This plant is simulated, so try anything. “Calibrate” begins with the selected point.</source>
        <translation>Diese Anlage ist simuliert, probieren Sie alles aus. „Kalibrieren“ beginnt mit der gewählten Messstelle.</translation>
    </message>
    <message>
        <source>No site yet</source>
        <translation>Noch kein Standort</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Beschreibung</translation>
    </message>
    <message>
        <source>The devices&apos; own messages were last read between %1 and %2.</source>
        <translation>Die Meldungen der Geräte wurden zuletzt zwischen %1 und %2 gelesen.</translation>
    </message>
    <message>
        <source>Taken out of use</source>
        <translation>Stillgelegt</translation>
    </message>
    <message>
        <source>The device does not answer</source>
        <translation>Das Gerät antwortet nicht</translation>
    </message>
    <message>
        <source>The device could not be identified</source>
        <translation>Das Gerät ließ sich nicht identifizieren</translation>
    </message>
    <message>
        <source>Another device answers in place of the one on record</source>
        <translation>Statt des erfassten Geräts antwortet ein anderes</translation>
    </message>
    <message>
        <source>The file is damaged, or not a database.</source>
        <translation>Die Datei ist beschädigt oder keine Datenbank.</translation>
    </message>
    <message>
        <source>For these, it has only what was last known: %1.</source>
        <translation>Für diese Messstellen enthält er nur den zuletzt bekannten Stand: %1.</translation>
    </message>
    <message>
        <source>Adjust those that failed (%1)</source>
        <translation>Nicht bestandene justieren (%1)</translation>
    </message>
    <message>
        <source>To be cleared up</source>
        <translation>Zu klären</translation>
    </message>
    <message>
        <source>Remedy</source>
        <translation>Abhilfe</translation>
    </message>
    <message>
        <source>Your file</source>
        <translation>Ihre Datei</translation>
    </message>
    <message>
        <source>List the texts of diagnostic codes, add your own, and share them.</source>
        <translation>Texte der Diagnosecodes auflisten, eigene ergänzen und weitergeben.</translation>
    </message>
    <message>
        <source>The device type. The default is the Liquiline.</source>
        <translation>Der Gerätetyp. Ohne Angabe gilt der Liquiline.</translation>
    </message>
    <message>
        <source>List a Liquiline&apos;s inputs with their last calibrations, name one, or say which sensor feeds it.</source>
        <translation>Die Eingänge eines Liquiline mit ihren letzten Kalibrierungen auflisten, einen benennen oder seinen Sensor angeben.</translation>
    </message>
    <message>
        <source>Put on hold</source>
        <translation>Auf Hold setzen</translation>
    </message>
    <message>
        <source>Start a cleaning</source>
        <translation>Reinigung starten</translation>
    </message>
    <message>
        <source>Send a value</source>
        <translation>Wert senden</translation>
    </message>
    <message>
        <source>Release what Lackmus has left behind</source>
        <translation>Aufheben, was Lackmus zurückgelassen hat</translation>
    </message>
    <message>
        <source>Change the electrode</source>
        <translation>Elektrode wechseln</translation>
    </message>
    <message>
        <source>--%1 does not go with “%2”.</source>
        <translation>--%1 passt nicht zu „%2“.</translation>
    </message>
    <message>
        <source>Is the new electrode of %1 in?</source>
        <translation>Ist die neue Elektrode von %1 eingebaut?</translation>
    </message>
    <message>
        <source>This run of Lackmus has nothing more to release.</source>
        <translation>Dieser Aufruf von Lackmus hat nichts mehr aufzuheben.</translation>
    </message>
    <message>
        <source>List a device&apos;s service jobs, or do one: hold, cleaning, loop test, a new electrode, the clock.</source>
        <translation>Die Servicearbeiten eines Geräts auflisten oder eine ausführen: Hold, Reinigung, Schleifentest, neue Elektrode, Uhr.</translation>
    </message>
    <message>
        <source>The output to drive.</source>
        <translation>Der Ausgang, der angesteuert wird.</translation>
    </message>
    <message>
        <source>The value to send to it.</source>
        <translation>Der Wert, der an ihn gesendet wird.</translation>
    </message>
    <message>
        <source>When to release it.</source>
        <translation>Wann die Vorgabe aufgehoben wird.</translation>
    </message>
    <message>
        <source>Of a loop test, in mA or V.</source>
        <translation>Für einen Schleifentest, in mA oder V.</translation>
    </message>
    <message>
        <source>The Liquiline lacks the Modbus registers that the 2020 manual adds.</source>
        <translation>Dem Liquiline fehlen die Modbus-Register, die mit der Anleitung von 2020 hinzukamen.</translation>
    </message>
    <message>
        <source>The echo came back unchanged after %1 ms.</source>
        <translation>Das Echo kam nach %1 ms unverändert zurück.</translation>
    </message>
    <message>
        <source>Choose with --output: %1.</source>
        <translation>Wählen Sie mit --output: %1.</translation>
    </message>
    <message>
        <source>Give the value with --value.</source>
        <translation>Geben Sie den Wert mit --value an.</translation>
    </message>
    <message>
        <source>Ctrl-C releases it now.</source>
        <translation>Strg+C hebt es sofort auf.</translation>
    </message>
    <message>
        <source>It has not lasted as long as it should.</source>
        <translation>Es hat nicht so lange gewirkt wie vorgesehen.</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Ein</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Calibrated at the device</source>
        <translation>Am Gerät kalibriert</translation>
    </message>
    <message>
        <source>To keep them, give --learn.</source>
        <translation>Um sie zu übernehmen, geben Sie --learn an.</translation>
    </message>
    <message>
        <source>Keep the texts that the diagnostic logbook gives for unknown codes.</source>
        <translation>Die Texte übernehmen, die das Diagnoselogbuch für unbekannte Codes nennt.</translation>
    </message>
    <message>
        <source>--learn needs --book diagnostic.</source>
        <translation>--learn braucht --book diagnostic.</translation>
    </message>
    <message>
        <source>Type the one that you mean.</source>
        <translation>Geben Sie die Zahl ein, die Sie meinen.</translation>
    </message>
    <message>
        <source>The device has no new calibration of this sensor on record. The adjustment at its keypad may not have been accepted.</source>
        <translation>Das Gerät hat keine neue Kalibrierung dieses Sensors verzeichnet. Die Justierung am Gerät wurde vielleicht nicht übernommen.</translation>
    </message>
    <message>
        <source>%1: the device has no date of a calibration</source>
        <translation>%1: Das Gerät kennt kein Kalibrierdatum</translation>
    </message>
    <message>
        <source>no. %1</source>
        <translation>Nr. %1</translation>
    </message>
    <message>
        <source>%1: last calibrated on %2 (%3)</source>
        <translation>%1: zuletzt kalibriert am %2 (%3)</translation>
    </message>
    <message>
        <source>%1: values last typed in on %2 (%3)</source>
        <translation>%1: Werte zuletzt eingegeben am %2 (%3)</translation>
    </message>
    <message>
        <source>A device&apos;s clock was wrong, so this date does not count</source>
        <translation>Eine Geräteuhr ging falsch, daher zählt dieses Datum nicht</translation>
    </message>
    <message>
        <source>The device has a new calibration on record.</source>
        <translation>Das Gerät hat eine neue Kalibrierung verzeichnet.</translation>
    </message>
    <message>
        <source>The device has another sensor now.</source>
        <translation>Das Gerät hat jetzt einen anderen Sensor.</translation>
    </message>
    <message>
        <source>it may be measured; without a probe, set it to %1</source>
        <translation>wird vielleicht gemessen; ohne Fühler auf %1 einstellen</translation>
    </message>
    <message>
        <source>As the Modbus manual of 2020 draws module 485, weight 1 is the top slider, and ON is to the left.</source>
        <translation>Nach der Zeichnung des Moduls 485 in der Modbus-Anleitung von 2020 ist Wertigkeit 1 der oberste Schieber, und ON ist links.</translation>
    </message>
    <message>
        <source>Hold through %1</source>
        <translation>Hold über %1</translation>
    </message>
    <message>
        <source>Start of a cleaning through %1</source>
        <translation>Start einer Reinigung über %1</translation>
    </message>
    <message>
        <source>%1 has that value already.</source>
        <translation>%1 hat diesen Wert bereits.</translation>
    </message>
    <message>
        <source>Another master may have set it, so Lackmus leaves it alone.</source>
        <translation>Vielleicht hat ein anderer Master ihn gesetzt, daher ändert Lackmus nichts daran.</translation>
    </message>
    <message>
        <source>Lackmus cannot read what %1 is assigned to on the device.</source>
        <translation>Lackmus kann nicht lesen, wofür %1 im Gerät verwendet wird.</translation>
    </message>
    <message>
        <source>Start a cleaning on %1 through %2?</source>
        <translation>Auf %1 eine Reinigung über %2 starten?</translation>
    </message>
    <message>
        <source>Put %1 on hold through %2, for %3?</source>
        <translation>%1 über %2 für %3 auf Hold setzen?</translation>
    </message>
    <message>
        <source>Look at its display to see that the hold acts. A check that is running prolongs it by up to an hour.</source>
        <translation>Prüfen Sie an seiner Anzeige, dass der Hold wirkt. Eine laufende Prüfung verlängert ihn um bis zu eine Stunde.</translation>
    </message>
    <message>
        <source>Send %1 to %2, for %3?</source>
        <translation>%1 für %3 an %2 senden?</translation>
    </message>
    <message>
        <source>A netmask looks like 255.255.255.0.</source>
        <translation>Eine Netzmaske sieht aus wie 255.255.255.0.</translation>
    </message>
    <message>
        <source>A name may have %1 characters.</source>
        <translation>Ein Name darf %1 Zeichen haben.</translation>
    </message>
    <message>
        <source>The device&apos;s serial number has not been read yet.</source>
        <translation>Die Seriennummer des Geräts ist noch nicht gelesen.</translation>
    </message>
    <message>
        <source>pH value</source>
        <translation>pH-Wert</translation>
    </message>
    <message>
        <source>Conductivity</source>
        <translation>Leitfähigkeit</translation>
    </message>
    <message>
        <source>Resistivity</source>
        <translation>Spezifischer Widerstand</translation>
    </message>
    <message>
        <source>Resistance</source>
        <translation>Widerstand</translation>
    </message>
    <message>
        <source>Voltage</source>
        <translation>Spannung</translation>
    </message>
    <message>
        <source>Electric current</source>
        <translation>Strom</translation>
    </message>
    <message>
        <source>Concentration</source>
        <translation>Konzentration</translation>
    </message>
    <message>
        <source>Saturation</source>
        <translation>Sättigung</translation>
    </message>
    <message>
        <source>Turbidity</source>
        <translation>Trübung</translation>
    </message>
    <message>
        <source>Solids</source>
        <translation>Feststoff</translation>
    </message>
    <message>
        <source>Salinity</source>
        <translation>Salinität</translation>
    </message>
    <message>
        <source>Absorbance</source>
        <translation>Absorption</translation>
    </message>
    <message>
        <source>Transmission of light</source>
        <translation>Transmission</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>Druck</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Durchfluss</translation>
    </message>
    <message>
        <source>The device&apos;s clock shows %1.</source>
        <translation>Die Uhr des Geräts zeigt %1.</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>Uhr</translation>
    </message>
    <message>
        <source>Set the clock</source>
        <translation>Uhr stellen</translation>
    </message>
    <message>
        <source>Set the clock of %1 to this computer&apos;s time?</source>
        <translation>Die Uhr von %1 auf die Zeit dieses Computers stellen?</translation>
    </message>
    <message>
        <source>Write it like 2027-03-31 14:30 or 31.03.2027 14:30, or write “now”.</source>
        <translation>Schreiben Sie es wie 2027-03-31 14:30 oder 31.03.2027 14:30, oder schreiben Sie „now“.</translation>
    </message>
    <message>
        <source>“%1” could cut this connection, so it can be set over RS-485 only.</source>
        <translation>„%1“ könnte diese Verbindung trennen und lässt sich daher nur über RS-485 einstellen.</translation>
    </message>
    <message>
        <source>Forced for a while</source>
        <translation>Befristet erzwungen</translation>
    </message>
    <message>
        <source>The text may have %1 characters, and the remedy %2.</source>
        <translation>Der Text darf %1 Zeichen haben, die Abhilfe %2.</translation>
    </message>
    <message>
        <source>Type the text that the device&apos;s display shows.</source>
        <translation>Geben Sie den Text ein, den die Anzeige des Geräts zeigt.</translation>
    </message>
    <message>
        <source>Texts added: %1.</source>
        <translation>Übernommene Texte: %1.</translation>
    </message>
    <message>
        <source>Yours differ, and stay, for these codes: %1.</source>
        <translation>Bei diesen Codes weichen Ihre Texte ab und bleiben erhalten: %1.</translation>
    </message>
    <message>
        <source>You have no diagnostic texts of your own yet.</source>
        <translation>Sie haben noch keine eigenen Diagnosetexte.</translation>
    </message>
    <message>
        <source>This logbook has texts for codes that Lackmus does not know: %1.</source>
        <translation>Dieses Logbuch hat Texte für Codes, die Lackmus nicht kennt: %1.</translation>
    </message>
    <message>
        <source>The sensor dates its lowest and highest temperature by it, and forgets it at power-off.</source>
        <translation>Der Sensor datiert damit seine niedrigste und höchste Temperatur. Beim Ausschalten geht sie verloren.</translation>
    </message>
    <message>
        <source>%1 forced on</source>
        <translation>%1 von Hand eingeschaltet</translation>
    </message>
    <message>
        <source>%1 forced off</source>
        <translation>%1 von Hand ausgeschaltet</translation>
    </message>
    <message>
        <source>It is not known whether %1 gives a current or a voltage.</source>
        <translation>Es ist nicht bekannt, ob %1 Strom oder Spannung ausgibt.</translation>
    </message>
    <message>
        <source>%1 forced to %2</source>
        <translation>%1 fest auf %2</translation>
    </message>
    <message>
        <source>The manual gives no unit for the simulated value. Lackmus takes it for %1.</source>
        <translation>Die Anleitung nennt keine Einheit für den Simulationswert. Lackmus nimmt %1 an.</translation>
    </message>
    <message>
        <source>%1 is forced or simulated already.</source>
        <translation>%1 ist bereits im Handbetrieb oder wird simuliert.</translation>
    </message>
    <message>
        <source>Somebody may be working on it. End that first.</source>
        <translation>Vielleicht arbeitet jemand daran. Beenden Sie das zuerst.</translation>
    </message>
    <message>
        <source>Its signal is: %1.</source>
        <translation>Zugeordnetes Signal: %1.</translation>
    </message>
    <message>
        <source>The analyzer is idle again. Lackmus cannot read how the check ended, so look at its display.</source>
        <translation>Der Analysator ruht wieder. Lackmus kann das Ergebnis der Prüfung nicht lesen: Sehen Sie auf seine Anzeige.</translation>
    </message>
    <message>
        <source>Start a check with the reference sample on %1?</source>
        <translation>Auf %1 eine Prüfung mit der Referenzprobe starten?</translation>
    </message>
    <message>
        <source>The device has taken the command to update its counters.</source>
        <translation>Das Gerät hat das Kommando zum Aktualisieren der Zähler angenommen.</translation>
    </message>
    <message>
        <source>The device has taken the command to reset its counters.</source>
        <translation>Das Gerät hat das Kommando zum Zurücksetzen der Zähler angenommen.</translation>
    </message>
    <message>
        <source>They are not updated yet.</source>
        <translation>Sie sind noch nicht aktualisiert.</translation>
    </message>
    <message>
        <source>Modbus counters</source>
        <translation>Modbus-Zähler</translation>
    </message>
    <message>
        <source>Ethernet counters</source>
        <translation>Ethernet-Zähler</translation>
    </message>
    <message>
        <source>They show what they were at their last update.</source>
        <translation>Sie zeigen den Stand ihrer letzten Aktualisierung.</translation>
    </message>
    <message>
        <source>Reset the counters</source>
        <translation>Zähler zurücksetzen</translation>
    </message>
    <message>
        <source>Reset the Modbus counters of %1? What they have counted is lost.</source>
        <translation>Die Modbus-Zähler von %1 zurücksetzen? Ihr Stand geht verloren.</translation>
    </message>
    <message>
        <source>Reset the Ethernet counters of %1? What they have counted is lost.</source>
        <translation>Die Ethernet-Zähler von %1 zurücksetzen? Ihr Stand geht verloren.</translation>
    </message>
    <message>
        <source>The device fell silent and answers again, as after a restart.</source>
        <translation>Das Gerät war verstummt und antwortet wieder, wie nach einem Neustart.</translation>
    </message>
    <message>
        <source>The device has no last error on record now.</source>
        <translation>Das Gerät hat jetzt keinen letzten Fehler mehr gespeichert.</translation>
    </message>
    <message>
        <source>The device dates its calibrations and its logbooks by it.</source>
        <translation>Das Gerät datiert damit seine Kalibrierungen und Logbücher.</translation>
    </message>
    <message>
        <source>Last error</source>
        <translation>Letzter Fehler</translation>
    </message>
    <message>
        <source>Clear the last error</source>
        <translation>Letzten Fehler löschen</translation>
    </message>
    <message>
        <source>Active messages stay.</source>
        <translation>Aktive Meldungen bleiben bestehen.</translation>
    </message>
    <message>
        <source>Clear the last error of %1?</source>
        <translation>Den letzten Fehler von %1 löschen?</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>Neustart</translation>
    </message>
    <message>
        <source>Restart the device</source>
        <translation>Gerät neu starten</translation>
    </message>
    <message>
        <source>Its settings stay.</source>
        <translation>Seine Einstellungen bleiben erhalten.</translation>
    </message>
    <message>
        <source>Restart %1? Until it is back, it measures and controls nothing, and the plant gets no values from it.</source>
        <translation>%1 neu starten? Bis das Gerät wieder läuft, misst und regelt es nicht, und die Anlage erhält keine Werte von ihm.</translation>
    </message>
    <message>
        <source>Due: the new electrode needs a full calibration</source>
        <translation>Fällig: Die neue Elektrode braucht eine vollständige Kalibrierung</translation>
    </message>
    <message>
        <source>Unfinished</source>
        <translation>Nicht abgeschlossen</translation>
    </message>
    <message>
        <source>Driven to</source>
        <translation>Vorgabe</translation>
    </message>
    <message>
        <source>Arrived</source>
        <translation>Angekommen</translation>
    </message>
    <message>
        <source>tolerance ±%1</source>
        <translation>Toleranz ±%1</translation>
    </message>
    <message>
        <source>Loop test of %1: %2 (%3)</source>
        <translation>Schleifentest von %1: %2 (%3)</translation>
    </message>
    <message>
        <source>New electrode (change no. %1)</source>
        <translation>Neue Elektrode (Wechsel Nr. %1)</translation>
    </message>
    <message>
        <source>Service event</source>
        <translation>Serviceereignis</translation>
    </message>
    <message>
        <source>Loop tests</source>
        <translation>Schleifentests</translation>
    </message>
    <message>
        <source>%1 did not pass its loop test</source>
        <translation>%1 hat den Schleifentest nicht bestanden</translation>
    </message>
    <message>
        <source>The output is no longer forced.</source>
        <translation>Der Ausgang wird nicht mehr erzwungen.</translation>
    </message>
    <message>
        <source>%1: being sent…</source>
        <translation>%1: wird gesendet…</translation>
    </message>
    <message>
        <source>%1, until %2.</source>
        <translation>%1, bis %2.</translation>
    </message>
    <message>
        <source>%1: being released…</source>
        <translation>%1: wird aufgehoben…</translation>
    </message>
    <message>
        <source>%1: not released.</source>
        <translation>%1: nicht aufgehoben.</translation>
    </message>
    <message>
        <source>%1: not released, because another device answers now. Lackmus releases it when it meets the first one again.</source>
        <translation>%1: nicht aufgehoben, weil jetzt ein anderes Gerät antwortet. Lackmus hebt es auf, sobald es das erste wieder erreicht.</translation>
    </message>
    <message>
        <source>Release that first.</source>
        <translation>Heben Sie das zuerst auf.</translation>
    </message>
    <message>
        <source>%1: released, because its time was up.</source>
        <translation>%1: aufgehoben, weil die Zeit abgelaufen ist.</translation>
    </message>
    <message>
        <source>%1: this has ended early. Another master or the keypad has changed it, or the device has restarted.</source>
        <translation>%1: vorzeitig beendet. Ein anderer Master oder jemand am Gerät hat es geändert, oder das Gerät wurde neu gestartet.</translation>
    </message>
    <message>
        <source>%1: released now.</source>
        <translation>%1: jetzt aufgehoben.</translation>
    </message>
    <message>
        <source>%1: not in effect here, but this may be another device. Lackmus releases it when it meets the first one again.</source>
        <translation>%1: hier nicht wirksam, aber dies ist vielleicht ein anderes Gerät. Lackmus hebt es auf, sobald es das erste wieder erreicht.</translation>
    </message>
    <message>
        <source>It may stay in effect until Lackmus is connected to this device again. Look at the device.</source>
        <translation>Es kann wirksam bleiben, bis Lackmus wieder mit diesem Gerät verbunden ist. Sehen Sie am Gerät nach.</translation>
    </message>
    <message>
        <source>Lackmus may have left an output of this device forced, and the file about it cannot be read. Check the outputs, and delete that file.</source>
        <translation>Lackmus hat vielleicht einen Ausgang dieses Geräts erzwungen zurückgelassen, und die Datei dazu ist nicht lesbar. Prüfen Sie die Ausgänge, und löschen Sie diese Datei.</translation>
    </message>
    <message>
        <source>%1: Lackmus had left this behind, and has released it now.</source>
        <translation>%1: Lackmus hatte dies zurückgelassen und hat es jetzt aufgehoben.</translation>
    </message>
    <message>
        <source>%1: another run of Lackmus has set this, and will release it.</source>
        <translation>%1: Ein anderer Aufruf von Lackmus hat dies gesetzt und wird es aufheben.</translation>
    </message>
    <message>
        <source>Drive %1 of %2 through these states: %3?</source>
        <translation>%1 von %2 nacheinander auf diese Zustände setzen: %3?</translation>
    </message>
    <message>
        <source>Whatever is connected to it will follow, a dosing pump too. Secure the process first.</source>
        <translation>Alles, was daran angeschlossen ist, reagiert darauf, auch eine Dosierpumpe. Sichern Sie zuerst den Prozess.</translation>
    </message>
    <message>
        <source>A relay has no tolerance.</source>
        <translation>Ein Relais hat keine Toleranz.</translation>
    </message>
    <message>
        <source>The tolerance must be above 0, and %1 at most.</source>
        <translation>Die Toleranz muss über 0 liegen und darf höchstens %1 betragen.</translation>
    </message>
    <message>
        <source>The device has taken this state: %1. What arrives at the other end?</source>
        <translation>Das Gerät hat diesen Zustand angenommen: %1. Was kommt am anderen Ende an?</translation>
    </message>
    <message>
        <source>Lackmus does not force the output any more.</source>
        <translation>Lackmus erzwingt den Ausgang nicht mehr.</translation>
    </message>
    <message>
        <source>The test is in the history.</source>
        <translation>Der Test steht in der Historie.</translation>
    </message>
    <message>
        <source>Nothing was recorded.</source>
        <translation>Es wurde nichts aufgezeichnet.</translation>
    </message>
    <message>
        <source>The output is no longer at %1, so this answer does not count.</source>
        <translation>Der Ausgang steht nicht mehr auf %1, daher zählt diese Antwort nicht.</translation>
    </message>
    <message>
        <source>Lackmus cannot read whether a cleaning has started, so look at the device.</source>
        <translation>Lackmus kann nicht lesen, ob eine Reinigung begonnen hat: Sehen Sie am Gerät nach.</translation>
    </message>
    <message>
        <source>The device shows no new cleaning.</source>
        <translation>Das Gerät zeigt keine neue Reinigung.</translation>
    </message>
    <message>
        <source>Secure the process: put the controller on hold, and stop the dosing. Without its electrode, the sensor gives wrong values.</source>
        <translation>Sichern Sie den Prozess: Setzen Sie den Regler auf Hold, und halten Sie die Dosierung an. Ohne Elektrode liefert der Sensor falsche Werte.</translation>
    </message>
    <message>
        <source>Take the electronics off the old electrode, and put them on the new one. Keep the contacts dry.</source>
        <translation>Nehmen Sie die Elektronik von der alten Elektrode ab, und setzen Sie sie auf die neue. Halten Sie die Kontakte trocken.</translation>
    </message>
    <message>
        <source>Confirm here. Lackmus adds one to the sensor&apos;s count of changes, and begins a new ageing line in the history.</source>
        <translation>Bestätigen Sie hier. Lackmus erhöht den Wechselzähler des Sensors um eins und beginnt in der Historie eine neue Alterungskurve.</translation>
    </message>
    <message>
        <source>Calibrate it. Until then, it measures with the old electrode&apos;s calibration.</source>
        <translation>Kalibrieren Sie den Sensor. Bis dahin misst er mit der Kalibrierung der alten Elektrode.</translation>
    </message>
    <message>
        <source>The sensor has counted the change, as no. %1.</source>
        <translation>Der Sensor hat den Wechsel als Nr. %1 gezählt.</translation>
    </message>
    <message>
        <source>It still measures with the old electrode&apos;s calibration, so calibrate it now.</source>
        <translation>Er misst noch mit der Kalibrierung der alten Elektrode: Kalibrieren Sie ihn jetzt.</translation>
    </message>
    <message>
        <source>Enter the display&apos;s text…</source>
        <translation>Text der Anzeige eingeben…</translation>
    </message>
    <message>
        <source>Text of a diagnostic code</source>
        <translation>Text eines Diagnosecodes</translation>
    </message>
    <message>
        <source>On the display</source>
        <translation>In der Anzeige</translation>
    </message>
    <message>
        <source>Your remedy</source>
        <translation>Ihre Abhilfe</translation>
    </message>
    <message>
        <source>It counts for all devices of this type. To delete your text, empty both fields.</source>
        <translation>Er gilt für alle Geräte dieses Typs. Um Ihren Text zu löschen, leeren Sie beide Felder.</translation>
    </message>
    <message>
        <source>Echo test</source>
        <translation>Echotest</translation>
    </message>
    <message>
        <source>Your texts for codes</source>
        <translation>Ihre Texte für Codes</translation>
    </message>
    <message>
        <source>Add or change…</source>
        <translation>Eingeben oder ändern…</translation>
    </message>
    <message>
        <source>Give to a colleague…</source>
        <translation>Für Kollegen speichern…</translation>
    </message>
    <message>
        <source>Diagnostic texts</source>
        <translation>Diagnosetexte</translation>
    </message>
    <message>
        <source>Take a colleague&apos;s…</source>
        <translation>Von Kollegen übernehmen…</translation>
    </message>
    <message>
        <source>Reference check</source>
        <translation>Referenzprüfung</translation>
    </message>
    <message>
        <source>Learn the texts…</source>
        <translation>Texte übernehmen…</translation>
    </message>
    <message>
        <source>Use these texts for the codes from now on?</source>
        <translation>Diese Texte künftig für die Codes verwenden?</translation>
    </message>
    <message>
        <source>Learn them</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Name the inputs</source>
        <translation>Eingänge benennen</translation>
    </message>
    <message>
        <source>The device does not tell which sensor feeds an input. Lackmus needs that to find the input&apos;s last calibration. All this stays on this computer.</source>
        <translation>Das Gerät meldet nicht, welcher Sensor einen Eingang speist. Lackmus braucht das, um dessen letzte Kalibrierung zu finden. Alle Angaben bleiben auf diesem Computer.</translation>
    </message>
    <message>
        <source>Sensor not known</source>
        <translation>Sensor nicht bekannt</translation>
    </message>
    <message>
        <source>%1, the only one that fits</source>
        <translation>%1, der einzige passende</translation>
    </message>
    <message>
        <source>No sensor</source>
        <translation>Kein Sensor</translation>
    </message>
    <message>
        <source>Change the electrode of %1</source>
        <translation>Elektrode von %1 wechseln</translation>
    </message>
    <message>
        <source>The new electrode is in</source>
        <translation>Die neue Elektrode ist eingebaut</translation>
    </message>
    <message>
        <source>Release now</source>
        <translation>Jetzt aufheben</translation>
    </message>
    <message>
        <source>It is off</source>
        <translation>Es ist aus</translation>
    </message>
    <message>
        <source>It is on</source>
        <translation>Es ist ein</translation>
    </message>
    <message>
        <source>What arrives, in %1</source>
        <translation>Was ankommt, in %1</translation>
    </message>
    <message>
        <source>Start the test</source>
        <translation>Test starten</translation>
    </message>
    <message>
        <source>Choose one</source>
        <translation>Bitte wählen</translation>
    </message>
    <message>
        <source>Choose the output that the device has as its signal source for hold.</source>
        <translation>Wählen Sie den Ausgang, der im Gerät als Signalquelle für Hold eingestellt ist.</translation>
    </message>
    <message>
        <source>Choose the output that the device has as the start signal of a cleaning program.</source>
        <translation>Wählen Sie den Ausgang, der im Gerät als Startsignal eines Reinigungsprogramms eingestellt ist.</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgang</translation>
    </message>
    <message>
        <source>Release after</source>
        <translation>Aufheben nach</translation>
    </message>
    <message>
        <source>Choose an output.</source>
        <translation>Wählen Sie einen Ausgang.</translation>
    </message>
    <message>
        <source>Electrode</source>
        <translation>Elektrode</translation>
    </message>
    <message>
        <source>For a new electrode on the same electronics.</source>
        <translation>Für eine neue Elektrode an derselben Elektronik.</translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation>Ausgänge</translation>
    </message>
    <message>
        <source>Each acts where the device has that output assigned.</source>
        <translation>Sie wirken dort, wo sie im Gerät zugeordnet sind.</translation>
    </message>
    <message>
        <source>Test this output</source>
        <translation>Diesen Ausgang testen</translation>
    </message>
    <message>
        <source>Lackmus drives it, you enter what arrives, and that is recorded.</source>
        <translation>Lackmus steuert ihn an, Sie geben ein, was ankommt, und das wird festgehalten.</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Service</translation>
    </message>
    <message>
        <source>Leaving releases it now.</source>
        <translation>Beim Verlassen wird das sofort aufgehoben.</translation>
    </message>
    <message>
        <source>Leave it as it is?</source>
        <translation>Trotzdem verlassen?</translation>
    </message>
    <message>
        <source>Leave it</source>
        <translation>Verlassen</translation>
    </message>
    <message>
        <source>Type an address, or click the switches.</source>
        <translation>Geben Sie eine Adresse ein, oder klicken Sie auf die Schalter.</translation>
    </message>
    <message>
        <source>Give --date-order dmy, mdy or ymd.</source>
        <translation>Geben Sie --date-order dmy, mdy oder ymd an.</translation>
    </message>
    <message>
        <source>Give the decimal mark: --decimal point, or --decimal comma.</source>
        <translation>Geben Sie das Dezimalzeichen an: --decimal point oder --decimal comma.</translation>
    </message>
    <message>
        <source>The decimal mark, for numbers like 1.413.</source>
        <translation>Das Dezimalzeichen, für Zahlen wie 1.413.</translation>
    </message>
    <message>
        <source>What stands between the cells.</source>
        <translation>Was zwischen den Zellen steht.</translation>
    </message>
    <message>
        <source>The line that names the columns, or 0 for none.</source>
        <translation>Die Zeile mit den Spaltennamen, oder 0 für keine.</translation>
    </message>
    <message>
        <source>What a column holds. They count from 1.</source>
        <translation>Was eine Spalte enthält. Sie zählen ab 1.</translation>
    </message>
    <message>
        <source>Leave out lines that cannot be read, and list them.</source>
        <translation>Unlesbare Zeilen auslassen und auflisten.</translation>
    </message>
    <message>
        <source>Give --add and --to together.</source>
        <translation>Geben Sie --add und --to zusammen an.</translation>
    </message>
    <message>
        <source>The table to read.</source>
        <translation>Die Tabelle, die gelesen wird.</translation>
    </message>
    <message>
        <source>Keep the first register as a value with this name.</source>
        <translation>Das erste Register als Wert mit diesem Namen speichern.</translation>
    </message>
    <message>
        <source>Your own device type that gets it. It may be a new one.</source>
        <translation>Ihr eigener Gerätetyp, der ihn erhält. Es darf ein neuer sein.</translation>
    </message>
    <message>
        <source>Its type. --byte-order gives its order.</source>
        <translation>Sein Typ. --byte-order nennt seine Bytereihenfolge.</translation>
    </message>
    <message>
        <source>What to multiply it by.</source>
        <translation>Womit er multipliziert wird.</translation>
    </message>
    <message>
        <source>What to add after that.</source>
        <translation>Was danach addiert wird.</translation>
    </message>
    <message>
        <source>Its unit.</source>
        <translation>Seine Einheit.</translation>
    </message>
    <message>
        <source>Release it all the same?</source>
        <translation>Trotzdem aufheben?</translation>
    </message>
    <message>
        <source>%1 is released.</source>
        <translation>Die Vorgabe für %1 ist aufgehoben.</translation>
    </message>
    <message>
        <source>With its aliases written out, the file is too large.</source>
        <translation>Mit ausgeschriebenen Aliassen ist die Datei zu groß.</translation>
    </message>
    <message>
        <source>You last used it for a hold.</source>
        <translation>Sie haben ihn zuletzt für Hold verwendet.</translation>
    </message>
    <message>
        <source>You last used it to start a cleaning.</source>
        <translation>Sie haben ihn zuletzt zum Start einer Reinigung verwendet.</translation>
    </message>
    <message>
        <source>The web server sends too slowly: %1 bytes in %2.</source>
        <translation>Der Webserver sendet zu langsam: %1 Bytes in %2.</translation>
    </message>
    <message>
        <source>Check the network, and try again.</source>
        <translation>Prüfen Sie das Netzwerk, und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>“%1” is not an address like 40001, 30001, 10001 or 00001.</source>
        <translation>„%1“ ist keine Adresse wie 40001, 30001, 10001 oder 00001.</translation>
    </message>
    <message>
        <source>Only a number can have markers.</source>
        <translation>Nur eine Zahl kann Fehlerkennwerte haben.</translation>
    </message>
    <message>
        <source>Give a float&apos;s marker as a decimal number.</source>
        <translation>Geben Sie den Fehlerkennwert eines Floats als Dezimalzahl an.</translation>
    </message>
    <message>
        <source>A profile holds %1 texts at most.</source>
        <translation>Ein Profil enthält höchstens %1 Texte.</translation>
    </message>
    <message>
        <source>The value cannot be added.</source>
        <translation>Der Wert lässt sich nicht hinzufügen.</translation>
    </message>
    <message>
        <source>The scale must be above 0.</source>
        <translation>Der Faktor muss größer als 0 sein.</translation>
    </message>
    <message>
        <source>This type takes %1 registers. Read more of them.</source>
        <translation>Dieser Typ braucht %1 Register. Lesen Sie mehr davon.</translation>
    </message>
    <message>
        <source>Give the device and the value a name.</source>
        <translation>Geben Sie dem Gerät und dem Wert einen Namen.</translation>
    </message>
    <message>
        <source>“%1” is a built-in type. Choose another name.</source>
        <translation>„%1“ ist ein eingebauter Typ. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>“%1” lies in the table “%2”.</source>
        <translation>„%1“ liegt in der Tabelle „%2“.</translation>
    </message>
    <message>
        <source>A coil or a discrete input is a plain bool.</source>
        <translation>Ein Coil oder ein Discrete Input ist ein einfaches bool.</translation>
    </message>
    <message>
        <source>A discrete input cannot be written.</source>
        <translation>Ein Discrete Input lässt sich nicht schreiben.</translation>
    </message>
    <message>
        <source>A group that is read whole must lie in one table.</source>
        <translation>Eine Gruppe, die am Stück gelesen wird, muss in einer Tabelle liegen.</translation>
    </message>
    <message>
        <source>The group spans %1 registers, and one read takes %2 at most.</source>
        <translation>Die Gruppe umfasst %1 Register, und eine Anfrage liest höchstens %2.</translation>
    </message>
    <message>
        <source>The table has more than %1 cells.</source>
        <translation>Die Tabelle hat mehr als %1 Zellen.</translation>
    </message>
    <message>
        <source>Read %1 bits from %2</source>
        <translation>%1 Bits ab %2 lesen</translation>
    </message>
    <message>
        <source>One read takes %1 bits at most.</source>
        <translation>Eine Anfrage liest höchstens %1 Bits.</translation>
    </message>
    <message>
        <source>“%1” is taken as %2.</source>
        <translation>„%1“ wird als %2 gelesen.</translation>
    </message>
    <message>
        <source>“%1” may have the day, the month or the year first.</source>
        <translation>Bei „%1“ kann der Tag, der Monat oder das Jahr vorn stehen.</translation>
    </message>
    <message>
        <source>The filling at the end of the file is left out.</source>
        <translation>Die Füllzeichen am Ende der Datei werden ausgelassen.</translation>
    </message>
    <message>
        <source>(%1 in all)</source>
        <translation>(insgesamt %1)</translation>
    </message>
    <message>
        <source>“%1” may be a fraction or a thousand.</source>
        <translation>„%1“ kann eine Dezimalzahl oder eine Tausenderzahl sein.</translation>
    </message>
    <message>
        <source>Date and time</source>
        <translation>Datum und Uhrzeit</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Time of day</source>
        <translation>Uhrzeit</translation>
    </message>
    <message>
        <source>Value in %1</source>
        <translation>Wert in %1</translation>
    </message>
    <message>
        <source>Unit of column %1</source>
        <translation>Einheit von Spalte %1</translation>
    </message>
    <message>
        <source>Quality of column %1</source>
        <translation>Qualität von Spalte %1</translation>
    </message>
    <message>
        <source>No line names the columns.</source>
        <translation>Keine Zeile nennt die Spaltennamen.</translation>
    </message>
    <message>
        <source>The rows have fewer cells than the header. They are taken from the left.</source>
        <translation>Die Zeilen haben weniger Zellen als die Kopfzeile. Sie werden von links her zugeordnet.</translation>
    </message>
    <message>
        <source>It is empty.</source>
        <translation>Sie ist leer.</translation>
    </message>
    <message>
        <source>The file ends in the middle of line %1.</source>
        <translation>Die Datei endet mitten in Zeile %1.</translation>
    </message>
    <message>
        <source>Another header stands here, so the columns may change.</source>
        <translation>Hier steht eine andere Kopfzeile, die Spalten können sich also ändern.</translation>
    </message>
    <message>
        <source>Split the file there.</source>
        <translation>Teilen Sie die Datei an dieser Stelle.</translation>
    </message>
    <message>
        <source>The file ends in the middle of line %1, so its last value “%2” is left out.</source>
        <translation>Die Datei endet mitten in Zeile %1, daher wird deren letzter Wert „%2“ ausgelassen.</translation>
    </message>
    <message>
        <source>The file may end in the middle of line %1. Check its last value, “%2”.</source>
        <translation>Die Datei endet vielleicht mitten in Zeile %1. Prüfen Sie deren letzten Wert, „%2“.</translation>
    </message>
    <message>
        <source>Lines with values but no date or time are left out: %1.</source>
        <translation>Zeilen mit Werten, aber ohne Datum oder Uhrzeit, werden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>Lines that cannot be read are left out: %1.</source>
        <translation>Unlesbare Zeilen werden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>Lines that hold no samples: %1. The first is “%2”.</source>
        <translation>Zeilen ohne Messwerte: %1. Die erste ist „%2“.</translation>
    </message>
    <message>
        <source>“%1” has values that cannot be right: %2. The first is %3, at %4.</source>
        <translation>„%1“ hat Werte, die nicht stimmen können: %2. Der erste ist %3, am %4.</translation>
    </message>
    <message>
        <source>“%1” has marks, which may cast doubt on the values beside them: %2. The first is “%3” in line %4.</source>
        <translation>„%1“ hat Markierungen, die gegen die Werte daneben sprechen können: %2. Die erste ist „%3“ in Zeile %4.</translation>
    </message>
    <message>
        <source>%1: somebody else has changed this since, and the output is still forced. Release it if nobody is working on it.</source>
        <translation>%1: Jemand anderes hat dies inzwischen geändert, und der Ausgang wird weiter erzwungen. Heben Sie es auf, wenn niemand daran arbeitet.</translation>
    </message>
    <message>
        <source>%1: Lackmus has left this on a device at this address, but this one has other settings or is on another port. Release it if it is the same device.</source>
        <translation>%1: Lackmus hat dies auf einem Gerät mit dieser Adresse zurückgelassen, aber dieses hat andere Einstellungen oder hängt an einem anderen Anschluss. Heben Sie es auf, wenn es dasselbe Gerät ist.</translation>
    </message>
    <message>
        <source>%1: Lackmus had left this behind, and it is not in effect on this device.</source>
        <translation>%1: Lackmus hatte dies zurückgelassen. Auf diesem Gerät ist es nicht wirksam.</translation>
    </message>
    <message>
        <source>%1 was switched on, and is off again.</source>
        <translation>%1 wurde eingeschaltet und ist wieder aus.</translation>
    </message>
    <message>
        <source>The device has taken the start.</source>
        <translation>Das Gerät hat den Start angenommen.</translation>
    </message>
    <message>
        <source>Check that this output is the start signal of a cleaning program, and that the program is waiting.</source>
        <translation>Prüfen Sie, ob dieser Ausgang das Startsignal eines Reinigungsprogramms ist, und ob das Programm wartet.</translation>
    </message>
    <message>
        <source>Add this as a value…</source>
        <translation>Als Wert hinzufügen…</translation>
    </message>
    <message>
        <source>Open the device</source>
        <translation>Gerät öffnen</translation>
    </message>
    <message>
        <source>Coils (01)</source>
        <translation>Coils (01)</translation>
    </message>
    <message>
        <source>Discrete inputs (02)</source>
        <translation>Discrete Inputs (02)</translation>
    </message>
    <message>
        <source>Click the cell that looks right, to keep it in a device type of your own.</source>
        <translation>Klicken Sie auf die Zelle, die richtig aussieht, um sie in einem eigenen Gerätetyp zu speichern.</translation>
    </message>
    <message>
        <source>Values of “%1”: %2.</source>
        <translation>Werte von „%1“: %2.</translation>
    </message>
    <message>
        <source>Disconnect the device first, and then open it again.</source>
        <translation>Trennen Sie das Gerät zuerst, und öffnen Sie es dann erneut.</translation>
    </message>
    <message>
        <source>Add register %1 as a value</source>
        <translation>Register %1 als Wert hinzufügen</translation>
    </message>
    <message>
        <source>A new name, or one of your own types</source>
        <translation>Ein neuer Name oder einer Ihrer eigenen Typen</translation>
    </message>
    <message>
        <source>Name of the value</source>
        <translation>Name des Werts</translation>
    </message>
    <message>
        <source>Multiply by</source>
        <translation>Multiplizieren mit</translation>
    </message>
    <message>
        <source>Then add</source>
        <translation>Dann addieren</translation>
    </message>
    <message>
        <source>That gives</source>
        <translation>Das ergibt</translation>
    </message>
    <message>
        <source>Lackmus cannot release it while this line is read-only.</source>
        <translation>Lackmus kann es nicht aufheben, solange diese Leitung nur gelesen wird.</translation>
    </message>
    <message>
        <source>I have seen to it…</source>
        <translation>Ist erledigt…</translation>
    </message>
    <message>
        <source>This may still be in effect. Connect the device, and Lackmus releases it.</source>
        <translation>Dies ist vielleicht noch wirksam. Verbinden Sie das Gerät, dann hebt Lackmus es auf.</translation>
    </message>
    <message>
        <source>Have you released it on the device?</source>
        <translation>Haben Sie es am Gerät aufgehoben?</translation>
    </message>
    <message>
        <source>Lackmus will not release it any more.</source>
        <translation>Lackmus wird es dann nicht mehr aufheben.</translation>
    </message>
    <message>
        <source>Yes, forget it</source>
        <translation>Ja, vergessen</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>Namen</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Einheiten</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Ausgelassen</translation>
    </message>
    <message>
        <source>Leave out lines that cannot be read</source>
        <translation>Unlesbare Zeilen auslassen</translation>
    </message>
    <message>
        <source>Lines of the file</source>
        <translation>Zeilen der Datei</translation>
    </message>
    <message>
        <source>Show the trend</source>
        <translation>Verlauf zeigen</translation>
    </message>
    <message>
        <source>This is how the file is understood</source>
        <translation>So wird die Datei verstanden</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tabulator</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>Semikolon</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Komma</translation>
    </message>
    <message>
        <source>Point: 1,413.5</source>
        <translation>Punkt: 1,413.5</translation>
    </message>
    <message>
        <source>Comma: 1.413,5</source>
        <translation>Komma: 1.413,5</translation>
    </message>
    <message>
        <source>The year comes first</source>
        <translation>Das Jahr steht vorn</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Datumsangaben</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Dezimalzeichen</translation>
    </message>
    <message>
        <source>Between the cells</source>
        <translation>Zwischen den Zellen</translation>
    </message>
    <message>
        <source>Line with the names (0 for none)</source>
        <translation>Zeile mit den Namen (0 für keine)</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Auslassen</translation>
    </message>
    <message>
        <source>Taken as</source>
        <translation>Gelesen als</translation>
    </message>
    <message>
        <source>Choose under “%1”.</source>
        <translation>Wählen Sie unter „%1“.</translation>
    </message>
    <message>
        <source>Record the values of connected devices, choose an earlier recording, or open a file: the export of a data logger or a sonde, or a trend that Lackmus saved as CSV.</source>
        <translation>Zeichnen Sie die Werte verbundener Geräte auf, wählen Sie eine frühere Aufzeichnung, oder öffnen Sie eine Datei: den Export eines Datenloggers oder einer Sonde, oder einen Verlauf, den Lackmus als CSV gespeichert hat.</translation>
    </message>
    <message>
        <source>More than 15 digits</source>
        <translation>Mehr als 15 Stellen</translation>
    </message>
    <message>
        <source>By the header, “%1” has no hour.</source>
        <translation>Laut der Kopfzeile hat „%1“ keine Stunde.</translation>
    </message>
    <message>
        <source>Rows whose time is out of order: %1. The first is in line %2.</source>
        <translation>Zeilen, deren Zeit nicht in die Reihenfolge passt: %1. Die erste ist Zeile %2.</translation>
    </message>
    <message>
        <source>“%1” has different values for the same time, first at %2. The time of day may be missing, or the column may hold several quantities.</source>
        <translation>„%1“ hat verschiedene Werte zur selben Zeit, zuerst am %2. Vielleicht fehlt die Uhrzeit, oder die Spalte enthält mehrere Messgrößen.</translation>
    </message>
    <message>
        <source>Look at its registers</source>
        <translation>Register ansehen</translation>
    </message>
    <message>
        <source>It is open in another program, such as Excel. Close it there, and try again.</source>
        <translation>Die Datei ist in einem anderen Programm geöffnet, etwa in Excel. Schließen Sie sie dort und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Work on an instrument is going on.</source>
        <translation>An einem Gerät wird gerade gearbeitet.</translation>
    </message>
    <message>
        <source>If it is plugged in and has no port, its driver may be missing. The Device Manager should list it under “Ports (COM &amp; LPT)”.</source>
        <translation>Ist er eingesteckt und hat keine Schnittstelle, fehlt vielleicht sein Treiber. Der Geräte-Manager sollte ihn unter „Anschlüsse (COM &amp; LPT)“ zeigen.</translation>
    </message>
    <message>
        <source>Close that program. It may be a setup program, a terminal or another Lackmus.</source>
        <translation>Schließen Sie dieses Programm. Es kann ein Setup-Programm, ein Terminal oder ein weiteres Lackmus sein.</translation>
    </message>
    <message>
        <source>Windows cannot simulate a serial port.</source>
        <translation>Windows kann keine serielle Schnittstelle simulieren.</translation>
    </message>
    <message>
        <source>Give --listen. With --framing rtu, the frames are those of a serial line.</source>
        <translation>Geben Sie --listen an. Mit --framing rtu sind die Telegramme die einer seriellen Leitung.</translation>
    </message>
    <message>
        <source>Windows allows none of these in a name: %1</source>
        <translation>Windows erlaubt keines dieser Zeichen in einem Namen: %1</translation>
    </message>
    <message>
        <source>On Windows, a name cannot end in a dot or a space.</source>
        <translation>Unter Windows darf ein Name nicht auf einen Punkt oder ein Leerzeichen enden.</translation>
    </message>
    <message>
        <source>Windows keeps the name “%1” for a device.</source>
        <translation>Windows hält den Namen „%1“ für ein Gerät frei.</translation>
    </message>
    <message>
        <source>No printer is set up on this computer.</source>
        <translation>Auf diesem Computer ist kein Drucker eingerichtet.</translation>
    </message>
    <message>
        <source>Save it as a PDF instead.</source>
        <translation>Speichern Sie stattdessen als PDF.</translation>
    </message>
    <message>
        <source>The times are taken as %1, as the header says, and shown in this computer&apos;s time.</source>
        <translation>Die Zeiten gelten als %1, wie es die Kopfzeile angibt, und werden in der Zeit dieses Computers gezeigt.</translation>
    </message>
</context>
</TS>
