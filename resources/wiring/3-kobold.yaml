for: kobold
name: Kobold APM-1, ACM-1
pin_note:
  - The text of the interface manual gives no terminal numbers. The RS-422/485 board sits in option slot 3. It is dead while the setup cable is in use.
  - Der Text der Schnittstellenbeschreibung nennt keine Klemmennummern. Die Platine RS-422/485 steckt auf Optionsplatz 3. Sie ist außer Betrieb, solange das Setup-Kabel benutzt wird.
termination:
  switches: 5
  on_is_down: true
  text:
    - Pull the unit out of its housing by the ribbed faces, and move all five white switches the same way. Down is on. Up is off, as delivered.
    - Ziehen Sie den Einschub an den geriffelten Flächen aus dem Gehäuse und stellen Sie alle fünf weißen Schalter gleich. Unten ist ein. Oben ist aus, wie ab Werk.
limits:
  - [Up to 31 devices and under 1200 m. The manual gives no cable and no stub length., Bis zu 31 Geräte und unter 1200 m. Die Anleitung nennt weder Kabel noch Stichlänge.]
  - ["Addresses 1 to 254; 9600, 19200 or 38400 baud.", "Adressen 1 bis 254; 9600, 19200 oder 38400 Baud."]
