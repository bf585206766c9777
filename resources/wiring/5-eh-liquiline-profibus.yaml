for: eh-liquiline-profibus
name: Liquiline PROFIBUS
address_switches: {highest: 126, after_s: 10}
pins:
  - {number: "96", signal: plus, name: ["B, the red wire", "B, die rote Ader"]}
  - {number: "95", signal: minus, name: ["A, the green wire", "A, die grüne Ader"]}
  - {number: "82", signal: ground, name: DGND}
  - {number: "81", signal: none, name: ["VP, for an external termination", "VP, für einen externen Abschluss"]}
pin_note:
  - The spring terminals are bridged inside the plug, so the bus goes on when it is pulled. Their numbers are not in the PROFIBUS manual and are not confirmed, so go by the letters on module 485.
  - Die Federklemmen sind im Stecker gebrückt, der Bus läuft also weiter, wenn er gezogen wird. Ihre Nummern stehen nicht in der PROFIBUS-Anleitung und sind nicht bestätigt. Richten Sie sich nach den Buchstaben am Modul 485.
termination:
  switches: 4
  text:
    - Take module 485 out, and move all four slide switches the same way. They do not cut off the stations further on. Back in place and powered, the yellow LED T shows that termination is on. On the bench, switch it on.
    - Nehmen Sie das Modul 485 heraus und stellen Sie alle vier Schiebeschalter gleich. Nachfolgende Teilnehmer werden dadurch nicht abgetrennt. Eingebaut und versorgt zeigt die gelbe LED T, dass der Abschluss eingeschaltet ist. Schalten Sie ihn am Prüfplatz ein.
limits:
  - ["Addresses 0 to 126. Masters usually have 0 to 2, and 126 is for commissioning only.", "Adressen 0 bis 126. Master haben meist 0 bis 2, und 126 dient nur der Inbetriebnahme."]
  - ["9.6 kbit/s to 12 Mbit/s, found by the device itself. Lackmus is a master at 9.6 and 19.2 kbit/s only.", "9,6 kbit/s bis 12 Mbit/s, vom Gerät selbst erkannt. Lackmus ist nur bei 9,6 und 19,2 kbit/s Master."]
  - [The interface is galvanically isolated. An M12 socket is an option., Die Schnittstelle ist galvanisch getrennt. Eine M12-Buchse gibt es als Option.]
practice:
  - ["One line from end to end, with a powered termination at its two ends only.", "Eine durchgehende Linie, mit versorgtem Abschluss nur an beiden Enden."]
  - ["PROFIBUS cable of type A, with its shield earthed at each station.", "PROFIBUS-Kabel Typ A, der Schirm an jedem Teilnehmer geerdet."]
  - ["1200 m up to 93.75 kbit/s, 200 m at 1.5 Mbit/s and 100 m above.", "1200 m bis 93,75 kbit/s, 200 m bei 1,5 Mbit/s und 100 m darüber."]
  - [Up to 32 stations in a segment., Bis zu 32 Teilnehmer in einem Segment.]
gsd:
  note:
    - Choose the maker's file for the variant. As delivered, the device adapts to any of its ident numbers. Replace a module that you do not need with EMPTY_MODULE, and keep the order.
    - Wählen Sie die Herstellerdatei zur Ausführung. Im Auslieferungszustand passt sich das Gerät jeder seiner Identnummern an. Ersetzen Sie ein nicht benötigtes Modul durch EMPTY_MODULE, und behalten Sie die Reihenfolge bei.
  files:
    - {name: EH0155D.GSD, ident: 0x155D, for: Liquiline CM44x}
    - {name: EH0155C.GSD, ident: 0x155C, for: Liquistation CSFxx}
    - {name: EH0155E.GSD, ident: 0x155E, for: Liquiline CA80xx}
    - {name: pa039760.gsd, ident: 0x9760, for: ["Any of them, by the PA profile alone", "Alle, allein nach dem PA-Profil"]}
leds:
  PWR:
    - {seen: [Green, Grün], means: [The module has power and is ready., Das Modul ist versorgt und bereit.]}
    - seen: &off ["Off", Aus]
      means: ["The module has no power, or is still starting.", "Das Modul ist nicht versorgt oder startet noch."]
      remedy: ["Starting takes up to 2 minutes, and the module up to 30 s more. After that, check the supply and the messages under DIAG.",
               "Der Start dauert bis zu 2 Minuten, das Modul bis zu 30 s länger. Prüfen Sie danach die Versorgung und die Meldungen unter DIAG."]
  BF:
    - {seen: *off, means: [No bus failure., Kein Busfehler.]}
    - seen: &red [Red, Rot]
      means: [No master exchanges data with it., Kein Master tauscht Daten mit dem Gerät aus.]
      remedy: ["Check its address, and that the master has a slave at that address.", "Prüfen Sie die Adresse, und ob im Master ein Slave mit dieser Adresse projektiert ist."]
    - seen: [Flashing red, Blinkt rot]
      means: [It rejects the master's parameters or modules (Prm_Fault or Cfg_Fault)., Es lehnt die Parameter oder Module des Masters ab (Prm_Fault oder Cfg_Fault).]
      remedy: [Check the GSD file and the order of the modules., Prüfen Sie die GSD-Datei und die Reihenfolge der Module.]
  SF:
    - {seen: *off, means: [No failure of the device., Kein Gerätefehler.]}
    - seen: *red
      means: ["The device has a message of the category Failure, whatever BF shows.", "Das Gerät hat eine Meldung der Kategorie Ausfall, unabhängig von BF."]
      remedy: ["Read its messages on the Diagnostics page, or under DIAG.", "Lesen Sie seine Meldungen auf der Seite Diagnose oder unter DIAG."]
  COM:
    - {seen: &yellow [Yellow, Gelb], means: [A request has reached it within the last second., In der letzten Sekunde kam eine Anfrage an.]}
    - seen: [Off although requests are sent, Aus trotz Anfragen]
      means: [No frame reaches it., Kein Telegramm erreicht das Gerät.]
      remedy: ["Swap A and B, and check its address and that PROFIBUS is enabled in its menu.", "Tauschen Sie A und B, und prüfen Sie die Adresse und ob PROFIBUS im Menü eingeschaltet ist."]
  T:
    - {seen: *yellow, means: [Termination is on., Der Abschluss ist eingeschaltet.], remedy: [That is right only at an end of the line., Das ist nur am Leitungsende richtig.]}
    - {seen: *off, means: [Termination is off., Der Abschluss ist ausgeschaltet.], remedy: ["At an end of the line, switch it on.", "Schalten Sie ihn am Leitungsende ein."]}
