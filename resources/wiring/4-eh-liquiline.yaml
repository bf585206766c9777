for: eh-liquiline
name: Endress+Hauser Liquiline
address_switches: {highest: 247}
pins:
  - {number: "95", signal: plus, name: ["B, RxD/TxD+ (red)", "B, RxD/TxD+ (rot)"]}
  - {number: "96", signal: minus, name: ["A, RxD/TxD− (green)", "A, RxD/TxD− (grün)"]}
  - {number: "99", signal: ground, name: ["C, signal ground", "C, Signalmasse"]}
pin_note:
  - "The letters and colours are the manual's. The terminal numbers are second-hand, from a laboratory's notes, so go by the marking on module 485. By those notes, 81 and 82 supply 5 V for a terminator."
  - "Buchstaben und Farben stammen aus der Anleitung. Die Klemmennummern stammen aus zweiter Hand, aus den Notizen eines Labors: Richten Sie sich nach der Beschriftung des Moduls 485. Laut diesen Notizen liefern 81 und 82 die 5 V für einen Abschluss."
termination:
  switches: 4
  text:
    - Take module 485 out, and move all four slide switches the same way. Go by the marking on the board. Back in place and powered, the yellow LED T shows that termination is on.
    - Nehmen Sie das Modul 485 heraus und stellen Sie alle vier Schiebeschalter gleich. Richten Sie sich nach der Beschriftung der Platine. Eingebaut und versorgt zeigt die gelbe LED T, dass der Abschluss eingeschaltet ist.
limits:
  - [Its termination is that of PROFIBUS DP. The manual gives no cable and no lengths., Sein Abschluss entspricht PROFIBUS DP. Die Anleitung nennt weder Kabel noch Längen.]
  - ["Addresses 1 to 247; 1200 to 115200 baud.", "Adressen 1 bis 247; 1200 bis 115200 Baud."]
leds:
  PWR:
    - {seen: &green [Green, Grün], means: [The module has power and is ready., Das Modul ist versorgt und bereit.]}
    - seen: &off ["Off", Aus]
      means: ["The module has no power, or is still starting.", "Das Modul ist nicht versorgt oder startet noch."]
      remedy: ["Starting takes up to 2 minutes, and the module up to 30 s more. After that, check the supply and that the module is seated.",
               "Der Start dauert bis zu 2 Minuten, das Modul bis zu 30 s länger. Prüfen Sie danach die Versorgung und den Sitz des Moduls."]
  BF:
    - {seen: *off, means: [No bus failure., Kein Busfehler.]}
    - {seen: &red [Red, Rot], means: [Bus failure., Busfehler.], remedy: ["Check the wiring and the line settings, and run the line check.", "Prüfen Sie Verdrahtung und Leitungseinstellungen, und starten Sie die Leitungsprüfung."]}
  SF:
    - {seen: *off, means: [No failure of the device., Kein Gerätefehler.]}
    - {seen: *red, means: [The device has a failure., Das Gerät hat einen Fehler.], remedy: ["Read its messages on the Diagnostics page, or under DIAG.", "Lesen Sie seine Meldungen auf der Seite Diagnose oder unter DIAG."]}
  COM:
    - {seen: [Yellow or flickering, Gelb oder flackernd], means: [Modbus frames are passing., Modbus-Telegramme werden übertragen.]}
    - seen: [Off although requests are sent, Aus trotz Anfragen]
      means: [No frame reaches it., Kein Telegramm erreicht das Gerät.]
      remedy: ["Swap A and B, and check baud rate, format and address.", "Tauschen Sie A und B, und prüfen Sie Baudrate, Format und Adresse."]
  T:
    - {seen: &yellow [Yellow, Gelb], means: [Termination is on., Der Abschluss ist eingeschaltet.], remedy: [That is right only at an end of the line., Das ist nur am Leitungsende richtig.]}
    - {seen: *off, means: [Termination is off., Der Abschluss ist ausgeschaltet.], remedy: ["At an end of the line, switch it on.", "Schalten Sie ihn am Leitungsende ein."]}
  LNK/ACT:
    - {seen: *green, means: [The Ethernet link is up., Die Ethernet-Verbindung steht.]}
    - {seen: [Flashing, Blinkt], means: [Data is passing over Ethernet., Über Ethernet werden Daten übertragen.]}
    - {seen: *off, means: [There is no Ethernet link., Es gibt keine Ethernet-Verbindung.], remedy: ["For Modbus TCP, check the cable and the switch.", "Prüfen Sie für Modbus TCP Kabel und Switch."]}
  10/100:
    - {seen: *yellow, means: [Ethernet runs at 100 Mbit/s., Ethernet läuft mit 100 Mbit/s.]}
    - {seen: *off, means: ["Ethernet runs at 10 Mbit/s, if at all.", "Ethernet läuft mit 10 Mbit/s, wenn überhaupt."]}
