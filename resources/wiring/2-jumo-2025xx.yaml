for: jumo-2025
name: JUMO 2025xx
pin_note:
  - The interface manual gives no terminal numbers. Take them from the connection diagram in the operating manual. The RS-422/485 interface is an option.
  - Die Schnittstellenbeschreibung nennt keine Klemmennummern. Entnehmen Sie sie dem Anschlussplan der Betriebsanleitung. Die Schnittstelle RS-422/485 ist eine Option.
termination:
  text:
    - The interface manual mentions no switch. At an end of the line, put a resistor of about 120 Ω between plus and minus.
    - Die Schnittstellenbeschreibung erwähnt keinen Schalter. Setzen Sie am Leitungsende einen Widerstand von etwa 120 Ω zwischen Plus und Minus.
limits:
  - [Up to 31 devices. The manual gives no cable and no lengths., Bis zu 31 Geräte. Die Anleitung nennt weder Kabel noch Längen.]
  - ["Addresses 1 to 99; 4800 or 9600 baud.", "Adressen 1 bis 99; 4800 oder 9600 Baud."]
