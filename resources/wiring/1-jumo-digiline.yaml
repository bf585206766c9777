for: jumo-digiline
name: JUMO digiLine
m12: true
pins:
  - {number: 5, signal: plus, name: RS-485 A (RxD/TxD+)}
  - {number: 4, signal: minus, name: RS-485 B (RxD/TxD−)}
  - {number: 3, signal: ground, name: GND}
  - {number: 1, signal: supply, name: +5 V}
  - {number: 2, signal: none, name: [Not connected, Nicht belegt]}
pin_note:
  - M12 plug with five pins, A-coded, seen from the pins. The sensor needs a stabilised supply of 5 V DC, whose minus goes to pin 3 too.
  - M12-Stecker, fünfpolig, A-kodiert, Ansicht auf die Stifte. Der Sensor braucht eine stabilisierte Versorgung mit 5 V DC, deren Minus ebenfalls an Pin 3 liegt.
termination:
  plug: true
  text:
    - The sensor has no switch. Put a terminating plug (part 00461591) on the free socket of the last Y distributor (part 00638327).
    - Der Sensor hat keinen Schalter. Stecken Sie einen Terminierungsstecker (Teil 00461591) auf die freie Buchse des letzten Y-Verteilers (Teil 00638327).
limits:
  - [JUMO asks for its ready-made M12 cables. The interface manual gives no lengths., JUMO verlangt seine konfektionierten M12-Leitungen. Die Schnittstellenbeschreibung nennt keine Längen.]
  - ["Addresses 1 to 247; 9600, 19200 or 38400 baud.", "Adressen 1 bis 247; 9600, 19200 oder 38400 Baud."]
