# Endress+Hauser Liquiline CM44x, CA80 and CSF over PROFIBUS DP. `at` is the index within the slot, and slot 255
# stands for what DP-V0 delivers. A parameter with the key of one in the Modbus profile, or `like` it, takes its label,
# texts, unit and scale from there. What the manual calls unused, unsupported or internal is left out, and
# docs/unconfirmed.md lists what it leaves open.
format: 1
id: eh-liquiline-profibus
like: eh-liquiline
name: Endress+Hauser Liquiline (PROFIBUS)
family: liquiline-profibus

line: {baud: 19200, format: 8E1, address: 126, highest_address: 126, bauds: [9600, 19200], timeout_ms: 100}
byte_order: {floats: ABCD, longs: ABCD}

refused_write: ["If write protection is on, move DIP switch 9 on the 485 module to off.",
                "Falls der Schreibschutz aktiv ist, stellen Sie DIP-Schalter 9 am 485-Modul auf Aus."]
unassigned: ["Assign them on the device: Menu / Setup / Outputs / PROFIBUS.",
             "Ordnen Sie sie am Gerät zu: Menü / Setup / Ausgänge / PROFIBUS."]

# Any maker's device may carry the PA profile's ident number, so with that one it has to name itself.
recognise:
  - any: [own_ident, {key: manufacturer_id, is: [17]}]
  - any: [own_ident, {key: device_id, is: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]}]

conditions:
  own_ident: {key: station_ident, is: [0x155C, 0x155D, 0x155E]}
  sampler: {key: device_id, is: [2, 3, 4, 5, 7, 8]}
  analyzer: {key: device_id, is: [6]}

identity: {serial: serial_number, tag: tag, variant: device_id}
place: {address: bus_address}
termination: termination
tiles: [ai#]
values: [ai#, di#]

cards:
  - {title: [Digital inputs, Digitale Eingänge], show: [di#]}
  - {title: [Identity, Identifikation], show: [tag, device_id, serial_number, software_version, station_ident]}
  - page: diagnostics
    title: [Interface, Schnittstelle]
    show: [station_ident, ident_selector, detected_baud_rate, termination, write_protection]
  - page: diagnostics
    title: Heartbeat
    show: [heartbeat_health, maintenance_timer, availability, total_operating_time, failures]
  - page: sensors
    repeat: 8
    title: "Sensor #"
    show: [sensor#_type, sensor#_selected_type, sensor#_channel, sensor#_tag, sensor#_serial_number, sensor#_hardware_version,
           sensor#_software_version, sensor#_operating_time, sensor#_time_too_hot, sensor#_time_too_cold, sensor#_cip_cycles,
           sensor#_sterilisations, sensor#_calibrations, sensor#_calibrated, sensor#_ph_slope, sensor#_ph_zero_point,
           sensor#_cell_constant, sensor#_oxygen_slope, sensor#_oxygen_zero_point, sensor#_disinfection_slope,
           sensor#_disinfection_zero_point, sensor#_heartbeat_health]
    only_with: sensor#_tag
    rows_if:
      - {when: {key: sensor#_type, is_not: [9, 10, 11, 12, 13, 21, 22, 23, 25]}, show: [sensor#_cip_cycles, sensor#_sterilisations]}
  - {page: service, title: [State, Zustand], show: [clock, device_last_code, local_operation]}
  - {page: service, title: [Sent to the device, An das Gerät gesendet], show: [do#, ao#]}

profibus:
  units: {
    0: "", 1997: "", 1000: K, 1001: °C, 1002: °F, 1005: °, 1010: m, 1011: km, 1012: cm, 1013: mm, 1015: nm, 1018: ft,
    1019: inch, 1020: yd, 1021: mi, 1034: m³, 1038: l, 1040: ml, 1043: cf, 1048: gal, 1054: s, 1056: ms, 1057: µs,
    1058: min, 1059: h, 1060: d, 1061: m/s, 1062: mm/s, 1063: m/h, 1066: in/s, 1067: ft/s, 1069: inch/min, 1072: inch/h,
    1077: Hz, 1083: 1/min, 1097: kg/m³, 1103: kg/l, 1104: g/ml, 1105: g/l, 1130: Pa, 1136: hPa, 1137: bar, 1138: mbar,
    1209: A, 1211: mA, 1212: µA, 1213: nA, 1214: pA, 1221: Ah, 1240: V, 1243: mV, 1244: µV, 1281: Ω, 1282: GΩ, 1283: MΩ,
    1284: kΩ, 1285: mΩ, 1287: S, 1289: mS, 1290: µS, 1291: Ω·m, 1292: GΩ·m, 1293: MΩ·m, 1294: kΩ·m, 1295: Ω·cm, 1296: mΩ·m,
    1297: µΩ·m, 1298: nΩ·m, 1299: S/m, 1300: MS/m, 1301: kS/m, 1302: mS/cm, 1303: µS/mm, 1342: "%", 1347: m³/s,
    1348: m³/min, 1349: m³/h, 1350: m³/d, 1351: l/s, 1352: l/min, 1353: l/h, 1354: l/d, 1356: cfs, 1357: cfm, 1358: cfh,
    1359: cfd, 1362: gps, 1363: gpm, 1364: gph, 1365: gpd, 1366: mgd, 1388: kg/mol, 1389: g/mol, 1397: mol/m³, 1399: mol/l,
    1422: pH, 1423: ppm, 1424: ppb, 1451: mgs, 1455: mgm, 1459: mgh, 1551: S/cm, 1552: µS/cm, 1553: mS/m, 1554: µS/m,
    1555: MΩ·cm, 1556: kΩ·cm, 1558: mg/l, 1559: µg/l, 1560: "%SAT", 1562: "%Vol", 1563: ml/min, 34000: ΔK, 34001: Δ°C,
    34002: Δ°F, 34003: "%/K", 34004: 1/K, 34005: 1/m, 34006: V/pH, 34007: "%/V", 34008: V/%, 34009: Pa/A, 34010: A/Pa,
    34011: [months, Monate], 34012: A/(kg/m³), 34013: FNU, 34014: rH, 34015: g/kg, 34016: PSU, 34017: kB, 34018: Dough,
    34019: nA/(mg/l), 34020: pA/(mg/l), 34021: EBC, 34022: ASBC, 34023: TE/F, 34024: FTU, 34025: mg/l, 34026: AU,
    34027: "%T", 34028: OD, 34030: eq, 34031: eq/m³, 34032: eq/l, 34033: eq/gal, 34034: ppm, 34035: ppb, 34036: 1/Pa,
    34037: °C/s, 34038: °C/min, 34039: FAU, 34040: As, 34041: mV/pH, 34042: NTU, 34043: 1/cm, 34044: 1/hPa, 34045: 1/MPa,
    34046: 1/mm, 34047: pA/hPa, 34048: µAs, 34049: [weeks, Wochen], 34050: inch/d, 34051: mm/d, 34052: mm/h, 34053: mm/min,
    34054: mV/%, 34055: nAs, 34056: nS/cm, 34057: 1/d, 34058: 1/h, 34059: "%/µV", 34060: "%/mV", 34061: "%TS",
    34062: ppmVol, 34063: MB, 34064: GB, 34065: dm, 34066: B, 34067: A/hPa}

  structures:
    - &onoff {0: ["Off", Aus], 1: ["On", Ein]}
    - &yesno {0: ["No", Nein], 1: ["Yes", Ja]}
    - &modes {0: [None, Keine], 1: ROUT, 2: RCAS, 4: CAS, 8: [Automatic, Automatik], 16: [Manual, Hand], 32: [Local override, Vor-Ort-Eingriff],
              64: IMan, 128: [Out of service, Außer Betrieb]}
    - &no_unit [The manual gives no unit, Die Anleitung nennt keine Einheit]
    - &no_codes [The manual gives no codes, Die Anleitung nennt keine Codes]
    - &part_of_date [The manual does not say which bytes of a date these are, "Die Anleitung sagt nicht, welche Bytes eines Datums das sind"]
    - &ds36
      - {key: _high, type: float, size: 11, label: [at 100 %, bei 100 %]}
      - {key: _low, type: float, byte: 4, size: 11, label: [at 0 %, bei 0 %]}
      - {key: _unit, type: unit, byte: 8, size: 11, label: [unit, Einheit]}
      - {key: _decimals, type: u8, byte: 10, size: 11, label: [decimals, Nachkommastellen]}
    - &ds37
      - {key: _actual, type: u8, size: 3, texts: *modes, label: [actual, aktuell]}
      - {key: _permitted, type: u8, byte: 1, size: 3, label: [permitted, zulässig]}
      - {key: _normal, type: u8, byte: 2, size: 3, texts: *modes, label: normal}
    - &ds50
      - {key: _status, type: u8, size: 6, label: [status, Status]}
      - {key: _value, type: float, byte: 1, size: 6, label: [value, Wert]}
      - {key: _enabled, type: u8, byte: 5, size: 6, texts: *onoff, label: [switch, Schalter],
         <<: &forcing {alarm: C, poll: slow, remedy: [Switch it back when the work is done., Nach Abschluss der Arbeiten zurückschalten.]}}
    - &ds51
      - {key: _status, type: u8, size: 3, label: [status, Status]}
      - {key: _value, type: u8, byte: 1, size: 3, label: [value, Wert]}
      - {key: _enabled, type: u8, byte: 2, size: 3, texts: *onoff, label: [switch, Schalter], <<: *forcing}
    - &ds61
      - {key: _begin, type: float, size: 8, label: [begin, Anfang]}
      - {key: _end, type: float, byte: 4, size: 8, label: [end, Ende]}
    - &ds67
      - {key: _id, type: u32, size: 10, label: ID}
      - {key: _unit, type: u16, byte: 4, size: 10, label: [unit procedure, Teilrezept]}
      - {key: _operation, type: u16, byte: 6, size: 10, label: [operation, Operation]}
      - {key: _phase, type: u16, byte: 8, size: 10, label: [phase, Phase]}
    # A result (DS-60), with its unit and its range at the next two indexes.
    - &result
      - {type: float, status: true, size: 12, unit_from: _unit, digits: 4}
      - {key: _unit, type: unit, next: 1, poll: demand, label: [unit, Einheit]}
      - {key: _range_begin, type: float, next: 2, size: 8, poll: demand, label: [range begins, Bereichsanfang]}
      - {key: _range_end, type: float, next: 2, byte: 4, size: 8, poll: demand, label: [range ends, Bereichsende]}
    - &any_block
      - {key: $_revision, at: 17, type: u16, access: read, label: [Revision of the settings, Änderungszähler]}
      - {key: $_strategy, at: 19, type: u16, label: [Strategy, Strategie]}
      - {key: $_alert_key, at: 20, type: u8, label: [Alert key, Alarmschlüssel]}
      - {key: $_target_mode, at: 21, type: u8, access: override, optional: true, <<: *forcing, alarm_if: [16, 32], texts: *modes, label: [Target mode, Soll-Betriebsart],
         caution: [Only in automatic mode does the block follow the process., Nur in Automatik folgt der Block dem Prozess.]}
      - {key: $_mode, at: 22, is: *ds37, access: read, label: [Mode, Betriebsart]}
    - &alarms {key: $_alarms, at: 23, type: octets, bytes: 8, access: read, label: [Summary of alarms, Alarmübersicht]}
    - &function_block
      - *any_block
      - {key: $_tag, at: 18, type: text, bytes: 32, label: [Tag, Bezeichnung]}
      - {key: $_batch, at: 24, is: *ds67, label: [Batch, Charge]}
    - &fail_safe [On failure, Im Fehlerfall]
    - &fail_safe_types {0: [Fail-safe value, Ersatzwert], 1: [Last valid value, Letzter gültiger Wert], 2: [Pass the wrong value on, Falschen Wert weitergeben]}
    - &fail_safe_value [Fail-safe value, Ersatzwert]
    - &fail_safe_time [Fail-safe delay, Verzögerung im Fehlerfall]
    - &inverted [Inverted, Invertiert]
    - &factor [Calibration factor, Kalibrierfaktor]
    - &offset [Calibration offset, Kalibrieroffset]
    - &slope [Slope, Steilheit]
    - &zero [Zero point, Nullpunkt]
    - &calibrations [Calibrations, Kalibrierungen]
    - &calibrated [Last calibration, Letzte Kalibrierung]

groups:
  - key: identification
    label: [Identification, Identifikation]
    parameters:
      - {key: station_ident, slot: 255, at: 2, type: u16, poll: once, label: &ident [Ident number, Identnummer],
         texts: &idents {0x155C: "0x155C", 0x155D: "0x155D", 0x155E: "0x155E", 0x9760: "0x9760"}}
      - {key: tag, at: 18, type: text, bytes: 32, access: setting, poll: once, optional: true}
      - {key: software_version, at: 24, type: text, bytes: 16, poll: once, optional: true}
      - {key: hardware_version, like: sensor1_hardware_version, at: 25, type: text, bytes: 16}
      - {key: manufacturer_id, at: 26, type: u16, poll: once, optional: true, label: [Manufacturer, Hersteller], texts: {17: Endress+Hauser}}
      - {key: device_name, at: 27, type: text, bytes: 16, label: [Name of the device, Gerätename]}
      - {key: serial_number, at: 28, type: text, bytes: 16, poll: once, optional: true}
      - {key: descriptor, at: 36, type: text, bytes: 32, access: setting, label: &description [Description, Beschreibung]}
      - {key: message, at: 37, type: text, bytes: 32, access: setting, label: [Note, Notiz]}
      - {key: installed, at: 38, type: text, bytes: 16, access: counter, label: [Installed on, Eingebaut am]}
      - {key: profile_revision, at: 75, type: octets, bytes: 32, label: [Revision of the PA profile, Version des PA-Profils]}
      - {key: order_code, like: analyzer_order_code, at: 83, type: text, bytes: 32}
      - {key: name_plate_version, at: 85, type: text, bytes: 16, label: [Version of the electronic name plate, Version des elektronischen Typenschilds]}
      - {key: present_order_code, like: analyzer_present_order_code, at: 86, type: text, bytes: 60}
      - key: device_id
        at: 181
        type: u8
        poll: once
        optional: true
      - {key: extended_order_code, like: analyzer_extended_order_code, at: 183, type: text, bytes: 60}

  - key: analog_input_#
    label: ["Analog input #", "Analogeingang #"]
    repeat: 16
    slot: 33
    index_stride: 4
    parameters:
      - {key: ai#, slot: 255, at: 0, type: float, status: true, size: 96, byte_stride: 5, poll: live, unit_from: ai#_unit,
         rescaled: [ai#_block_input_scale_begin, ai#_block_input_scale_end, ai#_block_output_scale_high, ai#_block_output_scale_low]}
      - {key: ai#_source_value, at: 78, type: float, status: true, size: 12, digits: 4, unit_from: ai#_unit,
         label: [Value of the source, Wert der Quelle]}
      - {key: ai#_unit, at: 79, type: unit, optional: true}
      - {key: ai#_range, at: 80, is: *ds61, label: &range [Range, Bereich]}
      - {key: ai#_source, at: 81, type: text, bytes: 60, label: &source [Source, Quelle]}

  - key: digital_input_#
    label: ["Digital input #", "Digitaleingang #"]
    repeat: 8
    slot: 33
    index_stride: 2
    parameters:
      - {key: di#, slot: 255, at: 0, type: u8, status: true, size: 96, byte: 80, byte_stride: 2, poll: live}
      - {key: di#_source_value, at: 142, type: u8, status: true, texts: *onoff, label: [Value of the source, Wert der Quelle]}
      - {key: di#_source, at: 143, type: text, bytes: 60, label: *source}

  - key: analog_output_#
    label: ["Analog output #", "Analogausgang #"]
    repeat: 4
    slot: 33
    index_stride: 4
    parameters:
      - {key: ao#, at: 158, type: float, status: true, access: volatile, unit_from: ao#_unit}
      - {key: ao#_unit, at: 159, type: unit}
      - {key: ao#_range, at: 160, is: *ds61, label: *range}
      - {key: ao#_description, at: 161, type: text, bytes: 32, access: setting, label: *description}

  - key: digital_output_#
    label: ["Digital output #", "Digitalausgang #"]
    repeat: 8
    slot: 33
    index_stride: 2
    parameters:
      - {key: do#, at: 174, type: u8, status: true, access: volatile}
      - {key: do#_description, at: 175, type: text, bytes: 32, access: setting, label: *description}

  - key: diagnostics
    label: [Diagnostics, Diagnose]
    poll: live
    parameters:
      - {key: diagnosis_telegram, slot: 255, at: 1, type: octets, bytes: 240, label: [Diagnosis telegram, Diagnosetelegramm]}
      - {key: sensors_flagged, at: 30, type: u8, size: 6, optional: true, label: ["Sensors with a message, a bit each", "Sensoren mit Meldung, je ein Bit"]}
      - {key: device_flagged, at: 30, type: u8, byte: 1, size: 6, optional: true, texts: *yesno, label: [The device has a message, Das Gerät hat eine Meldung]}
      - {key: global_status, at: 99, type: u8, optional: true, label: [Overall status, Gesamtstatus], texts: {0: OK, 1: F, 2: C, 4: M, 8: S}}

  - key: messages
    label: [Messages of the device, Meldungen des Geräts]
    parameters:
      - {key: diagnosis_bits, at: 29, type: octets, bytes: 4, label: [Diagnosis bits, Diagnosebits]}
      - {key: diagnosis_mask, at: 31, type: octets, bytes: 4, label: [Supported diagnosis bits, Unterstützte Diagnosebits]}
      - {key: extension_mask, at: 32, type: octets, bytes: 6, label: [Supported channel bits, Unterstützte Kanalbits]}
      - {key: device_code, at: 64, type: u16}
      - {key: device_last_code, at: 69, type: u16, poll: slow, optional: true}
      - {key: clear_last_code, at: 76, type: u8, access: trigger, texts: *yesno, label: [Clear the last message, Letzte Meldung löschen]}
      - {key: device_source, like: sensor1_source, at: 100, type: u8}
      - {key: device_module, at: 101, type: u8}
      - {key: device_port, at: 102, type: u8}
      - {key: device_status, at: 103, type: u8}
      - {key: device_time, at: 105, type: date_and_time}
      - {key: device_others, at: 106, type: u8}
      - {key: device_last_source, at: 107, type: u8}
      - {key: device_last_module, at: 108, type: u8, poll: slow, optional: true}
      - {key: device_last_port, at: 109, type: u8, poll: slow, optional: true}
      - {key: device_last_status, at: 110, type: u8, poll: slow, optional: true}
      - {key: device_last_time, at: 112, type: date_and_time, poll: slow, optional: true}

  - key: communication
    label: [Communication, Kommunikation]
    parameters:
      - {key: bus_address, slot: 255, at: 3, type: u8, access: bus, min: 1, max: 125}
      - key: ident_selector
        at: 40
        type: u8
        poll: once
        optional: true
        label: [Choice of the ident number, Auswahl der Identnummer]
        unconfirmed: [The manual gives two different sets of codes, Die Anleitung nennt zwei verschiedene Codetabellen]
      - {key: write_protection, at: 41, type: u8, poll: slow, optional: true, texts: *onoff, label: [Write protection, Schreibschutz]}
      - {key: stored_address, like: bus_address, at: 74, type: u8, label: [Stored bus address, Gespeicherte Busadresse]}
      - {key: active_ident, at: 77, type: u16, texts: *idents, label: [Active ident number, Aktive Identnummer]}
      - {key: master_address, at: 92, type: u8, label: [Address of its master, Adresse seines Masters]}
      - {key: master_watchdog, at: 93, type: u32, unit: ms, label: [Watchdog time, Watchdog-Zeit]}
      - {key: address_origin, at: 94, type: u8, label: [Address set by, Adresse eingestellt über], unconfirmed: *no_codes}
      - {key: start_up_fault, at: 95, type: u8, label: [Fault at start-up, Fehler beim Anlauf],
         texts: {0: [None, Keiner], 1: Prm_Fault, 2: Cfg_Fault, 3: Prm_Fault + Cfg_Fault}}
      - {key: detected_baud_rate, at: 96, type: u8, poll: once, optional: true, label: [Baud rate, Baudrate],
         texts: {0: [Not detected, Nicht erkannt], 1: "9600", 2: "19200", 3: "31250", 4: "45450", 5: "93750", 6: "187500", 7: "500000",
                 8: "1500000", 9: "3000000", 10: "6000000", 11: "12000000"}}
      - {key: exchange_state, at: 97, type: u8, label: [State of DP-V0, Zustand von DP-V0],
         texts: {0: [Waiting for parameters, Wartet auf Parameter], 1: [Waiting for the configuration, Wartet auf die Konfiguration],
                 2: [Exchanging data, Datenaustausch]}}
      - {key: termination, at: 179, type: u8, poll: slow, optional: true}
      - {key: profibus_enabled, at: 180, type: u8, texts: *onoff, label: [PROFIBUS interface, PROFIBUS-Schnittstelle]}

  - key: physical_block
    label: Physical Block
    access: setting
    parameters:
      - *any_block
      - *alarms
      - {key: device_reset, at: 35, type: u16, access: trigger,
         texts: {0: [None, Keines], 1: [Factory settings, Werkseinstellungen], 2506: [Restart, Neustart], 2712: [Address 126, Adresse 126]}}
      - {key: local_operation, at: 39, type: u8, access: override, label: [Operation on the device, Bedienung am Gerät],
         texts: {0: [Locked, Gesperrt], 1: [Permitted, Erlaubt]},
         caution: ["While this is locked, the keypad cannot be used. The lock lapses while PROFIBUS has been silent for 30 s.",
                   "Solange dies gesperrt ist, lässt sich das Gerät nicht über seine Tasten bedienen. Die Sperre ruht, wenn PROFIBUS 30 s lang schweigt."]}
      - {key: status_scheme, at: 43, type: u8, access: read, label: [Kind of status, Art des Status], texts: {1: Condensed Status}}
      - key: time_zone
        at: 176
        type: u8
        access: read
        label: [Time zone, Zeitzone]
        texts: {0: Baker Island, 1: Samoa, 2: Hawaii, 3: Alaska, 4: Los Angeles, 5: Denver, 6: Chicago, 7: New York, 8: Caracas,
                9: [Newfoundland, Neufundland], 10: Buenos Aires, 11: [Mid-Atlantic, Mittelatlantik], 12: [Cape Verde, Kap Verde], 13: London,
                14: [None, Keine], 15: Berlin, 16: [Athens, Athen], 17: [Moscow, Moskau], 18: Abu Dhabi, 19: Kabul, 20: Islamabad,
                21: [New Delhi, Neu-Delhi], 22: Kathmandu, 23: Dhaka, 24: Pyinmana, 25: Bangkok, 26: [Beijing, Peking], 27: [Tokyo, Tokio],
                28: Adelaide, 29: Brisbane, 30: Magadan, 31: Norfolk Island, 32: Auckland, 33: Chatham Islands, 34: Nukuʻalofa, 35: Christmas Island}
      - {key: summer_time, at: 177, type: u8, access: read, texts: *yesno, label: [Summer time, Sommerzeit]}
      - {key: clock, at: 184, type: date_and_time, access: volatile, drifts: true, poll: slow, optional: true, written_to: clock_setting}
      - {key: clock_setting, at: 185, type: date_and_time, access: sequence, optional: true, label: [Time to set, Zu stellende Uhrzeit]}

  - key: modules
    label: [Versions and serial numbers, Versionen und Seriennummern]
    parameters:
      - {key: display_serial_number, at: 132, type: text, bytes: 16}
      - {key: power_supply_serial_number, at: 133, type: text, bytes: 16}
      - {key: backplane_serial_number, at: 134, type: text, bytes: 16}
      - {key: base_module_serial_number, at: 135, type: text, bytes: 16}
      - {key: sampler_module_serial_number, at: 136, type: text, bytes: 16}

  - key: slot_#
    label: ["Slot and channel #", "Steckplatz und Kanal #"]
    repeat: 8
    index_stride: 1
    parameters:
      - {key: module#_serial_number, at: 137, type: text, bytes: 16}
      - {key: channel#_serial_number, at: 145, type: text, bytes: 16}
      - {key: channel#_software_version, at: 153, type: text, bytes: 16, label: ["Software version on channel #", "Softwareversion an Kanal #"]}

  - key: heartbeat
    label: Heartbeat
    parameters:
      - {key: heartbeat_status, at: 212, is: *result, label: &beat_status [Heartbeat status, Heartbeat-Status]}
      - {key: heartbeat_health, at: 215, is: *result, poll: slow, optional: true, label: &health [Health, Zustand]}
      - {key: maintenance_timer, at: 218, is: *result, poll: slow, optional: true, label: &timer [Maintenance timer, Wartungstimer]}
      - {key: heartbeat_index, at: 221, is: *result, label: &beat_index [Heartbeat index, Heartbeat-Index]}
      - {key: total_operating_time, at: 224, type: duration, poll: once, optional: true, scale: 1/3600, unit: h, decimals: 1,
         label: &total_time [Time since commissioning, Betriebszeit seit Inbetriebnahme]}
      - {key: availability, at: 225, type: float, poll: once, optional: true, unit: "%", decimals: 1, label: &availability [Availability, Verfügbarkeit]}
      - {key: operating_time, like: sensor1_operating_time, at: 226, type: duration, label: [Time since the reset, Betriebszeit seit dem Zurücksetzen]}
      - {key: failure_time, like: sensor1_operating_time, at: 227, type: duration, label: &failure_time [Time in failure, Ausfallzeit]}
      - {key: failures, at: 228, type: u16, poll: once, optional: true, label: &failures [Failures, Ausfälle]}
      - {key: mtbf, like: sensor1_operating_time, at: 229, type: duration, label: &mtbf [Mean time between failures, Mittlere Zeit zwischen Ausfällen]}
      - {key: mttr, like: sensor1_operating_time, at: 230, type: duration, label: &mttr [Mean time to repair, Mittlere Reparaturzeit]}

  - key: controller_#
    label: ["Controller #", "Regler #"]
    access: setting
    repeat: 2
    slot: 34
    parameters:
      - {key: controller#_type, at: 78, type: u8, access: read, label: [Type, Typ], texts: {0: ["PID, one-sided", "PID, einseitig"], 1: ["PID, two-sided", "PID, zweiseitig"]}}
      - {key: controller#_setpoint, at: 88, type: float}
      - {key: controller#_xp, at: 89, type: float, min: 0}
      - {key: controller#_tn, at: 90, type: float, min: 0, max: 9999}
      - {key: controller#_tv, at: 91, type: float, min: 0, max: 9999}

  - key: channel_#
    label: ["Channel #", "Kanal #"]
    repeat: 8
    slot: 1
    parameters:
      - {key: sensor#_channel, at: 78, type: u8, poll: survey, optional: true}
      - key: sensor#_selected_type
        at: 79
        type: u8
        access: setting
        poll: survey
        optional: true
        caution: [A channel measures only while this is the type that is connected., "Ein Kanal misst nur, solange dies der angeschlossene Typ ist."]
        texts: &types {0: [None, Keiner], 1: [Oxygen (amperometric), Sauerstoff (amperometrisch)],
                2: ["Oxygen (optical, waste water)", "Sauerstoff (optisch, Abwasser)"], 3: [pH glass, pH Glas], 5: pH ISFET,
                6: [Conductivity (conductive), Leitfähigkeit (konduktiv)], 7: [Conductivity (inductive), Leitfähigkeit (induktiv)],
                8: [ORP, Redox], 9: [Turbidity and solids, Trübung und Feststoff], 10: [Nitrate, Nitrat], 11: ISE, 12: [SAC, SAK],
                13: [Ultrasonic interface level, Ultraschall-Trennzone], 14: [Chlorine, Chlor], 18: [pH/ORP, pH/Redox],
                19: [Conductivity (four poles), Leitfähigkeit (vierpolig)], 20: ["Oxygen (optical, process)", "Sauerstoff (optisch, Prozess)"],
                21: [Turbidity, Trübung], 22: [Inline photometer, Inline-Photometer], 23: [Turbidity and absorption, Trübung und Absorption],
                24: [Disinfection, Desinfektion], 25: [Spectrometer, Spektrometer]}
      - {key: sensor#_type, at: 80, type: u8, poll: survey, optional: true, texts: *types}
      - {key: sensor#_source, at: 85, type: u8}
      - {key: sensor#_module, at: 86, type: u8}
      - {key: sensor#_port, at: 87, type: u8}
      - {key: sensor#_status, at: 88, type: u8}
      - {key: sensor#_code, at: 89, type: u16}
      - {key: sensor#_time, at: 90, type: date_and_time}
      - {key: sensor#_others, at: 91, type: u8}
      - {key: sensor#_last_source, at: 92, type: u8}
      - {key: sensor#_last_module, at: 93, type: u8}
      - {key: sensor#_last_port, at: 94, type: u8}
      - {key: sensor#_last_status, at: 95, type: u8}
      - {key: sensor#_last_code, at: 96, type: u16}
      - {key: sensor#_last_time, at: 97, type: date_and_time}

  - key: sensor_#
    label: "Sensor #"
    when: &fitted {key: sensor#_type, is_not: [0]}
    repeat: 8
    slot: 1
    parameters:
      - {key: sensor#_tag, at: 81, type: text, bytes: 32, poll: slow}
      - {key: sensor#_serial_number, at: 82, type: text, bytes: 16, poll: slow}
      - {key: sensor#_hardware_version, at: 83, type: text, bytes: 16, poll: slow}
      - {key: sensor#_software_version, at: 84, type: text, bytes: 16, poll: slow}
      - {key: sensor#_operating_time, at: 98, type: float, poll: slow}
      - {key: sensor#_time_too_hot, at: 99, type: float, poll: slow}
      - {key: sensor#_time_too_cold, at: 100, type: float, poll: slow}
      - {key: sensor#_lamp_time, at: 101, type: float}
      - {key: sensor#_sterilisations, at: 102, type: u16, poll: slow}
      - {key: sensor#_cip_cycles, at: 103, type: u16, poll: slow}
      - {key: sensor#_cap_calibrations, at: 104, type: u16}
      - {key: sensor#_cap_timer, at: 105, type: float}
      - {key: sensor#_cap_sterilisations, at: 106, type: u8}
      - {key: sensor#_filter_changes, at: 107, type: float}
      - {key: sensor#_calibrations, at: 108, type: u16, poll: slow, label: *calibrations}
      - {key: sensor#_calibrations_2, at: 109, type: u16}
      - {key: sensor#_calibrations_3, at: 110, type: u16}
      - {key: sensor#_calibrations_4, at: 111, type: u16}
      - {key: sensor#_calibrated, at: 112, type: date_and_time, poll: slow, label: *calibrated}
      - {key: sensor#_calibrated_2, at: 113, type: date_and_time}
      - {key: sensor#_calibrated_3, at: 114, type: date_and_time}
      - {key: sensor#_calibrated_4, at: 115, type: date_and_time}
      - {key: sensor#_zero_calibrations, at: 116, type: u16}
      - {key: sensor#_zero_calibrated, at: 117, type: date_and_time}
      - {key: sensor#_temperature_calibrations, at: 118, type: u16}
      - {key: sensor#_temperature_calibrated, at: 119, type: date_and_time}

  - key: sensor_heartbeat_#
    label: ["Heartbeat of sensor #", "Heartbeat von Sensor #"]
    when: *fitted
    repeat: 8
    slot: 25
    parameters:
      - {key: sensor#_heartbeat_status, at: 158, is: *result, label: *beat_status}
      - {key: sensor#_heartbeat_health, at: 161, is: *result, poll: slow, optional: true, label: *health}
      - {key: sensor#_maintenance_timer, at: 164, is: *result, label: *timer}
      - {key: sensor#_heartbeat_index, at: 167, is: *result, label: *beat_index}
      - {key: sensor#_availability, at: 170, type: float, unit: "%", decimals: 1, label: *availability}
      - {key: sensor#_total_operating_time, like: sensor1_operating_time, at: 171, type: duration, label: *total_time}
      - {key: sensor#_failure_time, like: sensor1_operating_time, at: 172, type: duration, label: *failure_time}
      - {key: sensor#_failures, at: 173, type: u16, label: *failures}
      - {key: sensor#_mtbf, like: sensor1_operating_time, at: 174, type: duration, label: *mtbf}
      - {key: sensor#_mttr, like: sensor1_operating_time, at: 175, type: duration, label: *mttr}
      - {key: sensor#_calibration_time, like: sensor1_operating_time, at: 176, type: duration, label: [Time in calibration, Dauer der Kalibrierungen]}
      - {key: sensor#_adjustments, at: 177, type: u16, label: [Calibrations and adjustments, Kalibrierungen und Justierungen]}
      - {key: sensor#_mtbc, like: sensor1_operating_time, at: 178, type: duration, label: [Mean time between calibrations, Mittlere Zeit zwischen Kalibrierungen]}

  - key: ph_#
    label: ["pH on channel #", "pH an Kanal #"]
    when: {key: sensor#_type, is: [3, 5, 18]}
    poll: slow
    repeat: 8
    slot: 9
    parameters:
      - {key: sensor#_ph_slope, at: 102, type: float, scale: 1000, unit: mV/pH, decimals: 2, label: *slope}
      - {key: sensor#_ph_zero_point, at: 103, type: float, unit: pH, decimals: 2, label: *zero}

  - key: conductivity_#
    label: ["Conductivity on channel #", "Leitfähigkeit an Kanal #"]
    when: {key: sensor#_type, is: [6, 7, 19]}
    repeat: 8
    slot: 9
    parameters:
      - {key: sensor#_conductivity_mode, at: 128, type: u8, access: setting, label: &measurand [Measurand, Messgröße],
         texts: {0: [Conductivity, Leitfähigkeit], 1: [Concentration, Konzentration], 2: [Resistivity, Spezifischer Widerstand], 3: TDS}}
      - {key: sensor#_cell_constant, at: 144, type: float, poll: slow, digits: 4, label: [Cell constant, Zellenkonstante], unconfirmed: *no_unit}

  - key: oxygen_#
    label: ["Oxygen on channel #", "Sauerstoff an Kanal #"]
    when: {key: sensor#_type, is: [1, 2, 20]}
    repeat: 8
    slot: 9
    parameters:
      - {key: sensor#_oxygen_slope, at: 180, type: float, poll: slow, unit: "%", decimals: 1, label: *slope}
      - {key: sensor#_oxygen_zero_point, at: 181, type: float, poll: slow, scale: 1e9, unit: nA, digits: 4, label: *zero}
      - {key: sensor#_oxygen_ksv, at: 182, type: float, label: [Ksv in oxygen, Ksv in Sauerstoff]}
      - {key: sensor#_oxygen_zero_ksv, at: 183, type: float, label: [Ksv at the zero point, Ksv am Nullpunkt]}
      - {key: sensor#_oxygen_tau, at: 184, type: float, label: [Tau in oxygen, Tau in Sauerstoff]}
      - {key: sensor#_oxygen_zero_tau, at: 185, type: float, label: [Tau at the zero point, Tau am Nullpunkt]}
      - {key: sensor#_oxygen_quality, at: 186, type: float, label: [Quality of the calibration in oxygen, Kalibriergüte in Sauerstoff]}
      - {key: sensor#_oxygen_zero_quality, at: 187, type: float, label: [Quality of the calibration at the zero point, Kalibriergüte am Nullpunkt]}
      - {key: sensor#_oxygen_absolute_slope, at: 188, type: float, label: [Absolute slope, Absolute Steilheit], unconfirmed: *no_unit}
      - {key: sensor#_fermenter_factor, at: 189, type: float, label: [Fermenter scaling, Fermenterskalierung]}

  # The manual's tables for nitrate and SAC look mixed up, so nothing is written by them.
  - key: nitrate_#
    label: ["Nitrate on channel #", "Nitrat an Kanal #"]
    when: {key: sensor#_type, is: [10]}
    repeat: 8
    slot: 9
    parameters:
      - {key: sensor#_nitrate_data_set, at: 105, type: u8,
         unconfirmed: &mixed_up [The manual may have mixed up nitrate and SAC, Die Anleitung vertauscht womöglich Nitrat und SAK]}
      - {key: sensor#_uv_transmission, at: 106, is: *result, label: [UV transmission, UV-Transmission], unconfirmed: *mixed_up}
      - {key: sensor#_nitrate_factor, at: 109, type: float, label: *factor, unconfirmed: *mixed_up}
      - {key: sensor#_nitrate_offset, at: 110, type: float, label: *offset, unconfirmed: *mixed_up}

  - key: sensor_setup_#
    label: ["Setup of sensor #", "Setup von Sensor #"]
    when: {key: sensor#_type, is: [9, 21, 23]}
    repeat: 8
    slot: 17
    parameters:
      - {key: sensor#_sac_data_set, at: 35, type: u8, when: {key: sensor#_type, is: [12]}, unconfirmed: *mixed_up}
      - {key: sensor#_disinfection_slope, at: 138, type: float, poll: slow, when: &disinfection {key: sensor#_type, is: [14, 24]},
         scale: 1e6, unit: nA/(mg/l), digits: 4, label: *slope}
      - {key: sensor#_disinfection_zero_point, at: 139, type: float, poll: slow, when: *disinfection, scale: 1e9, unit: nA, digits: 4, label: *zero}
      - key: sensor#_turbidity_data_set
        at: 173
        type: u8
        access: setting
        texts: {0: [Formazine, Formazin], 1: Kaolin, 2: SiO₂, 3: TiO₂, 4: [Excess sludge, Überschussschlamm], 5: [Digested sludge, Faulschlamm],
                6: [Activated sludge, Belebtschlamm], 7: &set1 [Data set 1, Datensatz 1], 8: &set2 [Data set 2, Datensatz 2],
                9: &set3 [Data set 3, Datensatz 3], 10: &set4 [Data set 4, Datensatz 4], 11: &set5 [Data set 5, Datensatz 5],
                12: [Undefined, Undefiniert], 13: [Thin sludge, Dünnschlamm], 14: PSL, 15: [Diatomaceous earth, Kieselgur],
                16: [Data set 6, Datensatz 6], 17: [Absorbance, Absorption], 18: [Thin sludge (18), Dünnschlamm (18)], 19: EBC, 20: [Milk, Milch],
                21: APHA, 22: [EBC colour, EBC-Farbe], 23: OEM 1, 24: OEM 2, 25: OEM 3, 26: OEM 4, 27: OEM 5, 28: OEM 6,
                29: [Product loss, Produktverlust], 30: [Sludge, Schlamm], 31: ["Sludge, automatic", "Schlamm, automatisch"],
                32: [Data set 7, Datensatz 7], 33: [Data set 8, Datensatz 8], 34: ["Sludge, general", "Schlamm, allgemein"]}
      - {key: sensor#_turbidity_factor, at: 174, type: float, label: *factor}
      - {key: sensor#_turbidity_offset, at: 175, type: float, label: *offset}
      - {key: sensor#_measures_turbidity, at: 198, type: u8, access: setting, when: {key: sensor#_type, is: [13]}, texts: *onoff,
         label: [Turbidity measurement, Trübungsmessung]}

  - key: ise_#
    label: ["ISE on channel #", "ISE an Kanal #"]
    when: {key: sensor#_type, is: [11]}
    repeat: 8
    slot: 25
    parameters:
      - {key: sensor#_ise2_measurand, at: 79, type: u8, access: setting, label: [Measurand of electrode 2, Messgröße der Elektrode 2],
         texts: &ions {0: [None, Keine], 1: NH₄-N, 2: NH₄, 3: NO₃-N, 4: NO₃, 9: K, 10: Cl, 11: pH, 12: mV, 13: &own [User-defined, Benutzerdefiniert]}}
      - {key: sensor#_ise3_measurand, at: 80, type: u8, access: setting, texts: *ions, label: [Measurand of electrode 3, Messgröße der Elektrode 3]}
      - {key: sensor#_ise4_measurand, at: 81, type: u8, access: setting, texts: *ions, label: [Measurand of electrode 4, Messgröße der Elektrode 4]}
      - {key: sensor#_ise1_slope, at: 121, type: float, label: [Slope of electrode 1, Steilheit der Elektrode 1], unconfirmed: *no_unit}
      - {key: sensor#_ise2_slope, at: 122, type: float, label: [Slope of electrode 2, Steilheit der Elektrode 2], unconfirmed: *no_unit}
      - {key: sensor#_ise3_slope, at: 123, type: float, label: [Slope of electrode 3, Steilheit der Elektrode 3], unconfirmed: *no_unit}
      - {key: sensor#_ise4_slope, at: 124, type: float, label: [Slope of electrode 4, Steilheit der Elektrode 4], unconfirmed: *no_unit}
      - {key: sensor#_ise1_zero_point, at: 125, type: float, label: [Zero point of electrode 1, Nullpunkt der Elektrode 1], unconfirmed: *no_unit}
      - {key: sensor#_ise2_zero_point, at: 126, type: float, label: [Zero point of electrode 2, Nullpunkt der Elektrode 2], unconfirmed: *no_unit}
      - {key: sensor#_ise3_zero_point, at: 127, type: float, label: [Zero point of electrode 3, Nullpunkt der Elektrode 3], unconfirmed: *no_unit}
      - {key: sensor#_ise4_zero_point, at: 128, type: float, label: [Zero point of electrode 4, Nullpunkt der Elektrode 4], unconfirmed: *no_unit}
      - {key: sensor#_ise1_type, at: 129, type: u8, label: [Electrode 1, Elektrode 1],
         texts: &electrodes {0: ["Off", Aus], 1: [Nitrate, Nitrat], 2: Ammonium, 3: [Potassium, Kalium], 4: [Chloride, Chlorid], 5: pH, 6: [ORP, Redox], 7: *own}}
      - {key: sensor#_ise2_type, at: 130, type: u8, texts: *electrodes, label: [Electrode 2, Elektrode 2]}
      - {key: sensor#_ise3_type, at: 131, type: u8, texts: *electrodes, label: [Electrode 3, Elektrode 3]}
      - {key: sensor#_ise4_type, at: 132, type: u8, texts: *electrodes, label: [Electrode 4, Elektrode 4]}

  - key: photometer_#
    label: ["Photometer on channel #", "Photometer an Kanal #"]
    when: {key: sensor#_type, is: [22]}
    repeat: 8
    slot: 48
    parameters:
      - {key: sensor#_photometer_data_set, at: 93, type: u8, access: setting, texts: &five_sets {0: *set1, 1: *set2, 2: *set3, 3: *set4, 4: *set5},
         label: [Data set of the measuring channel, Datensatz des Messkanals]}
      - {key: sensor#_photometer_reference_set, at: 94, type: u8, texts: *five_sets, label: [Data set of the second channel, Datensatz des zweiten Kanals]}

  - key: sampler
    label: [Sampler, Probenehmer]
    when: sampler
    poll: slow
    slot: 7
    parameters:
      - {key: running_program, at: 158, type: text, bytes: 16}
      - {key: program_name, at: 159, type: text, bytes: 16}
      - {key: program_state, at: 160, type: u8}
      - {key: bottle, at: 161, type: u8}
      - key: bottle_configuration
        at: 162
        type: u8
        access: setting
      - {key: sampling_mode, at: 163, type: u8}
      - {key: next_sample, at: 164, type: date_and_time}
      - {key: flow_to_next_sample, like: flow_since_sample, at: 165, type: float, poll: demand, unit: "",
         label: [Flow for the next sample, Durchfluss zur nächsten Probe], unconfirmed: *no_unit}
      - {key: dosing_volume, at: 170, type: float, access: setting, min: 1}
      - {key: bottle_volume, at: 171, type: float, access: setting, min: 100, max: 100000}
      - {key: bottle_volume_right, at: 172, type: float, access: setting, min: 0, max: 100000}
      - {key: fill_level, at: 173, type: float}
      - {key: sampling_technique, at: 174, type: u8}

  - key: manual_sampling
    label: [Manual sampling, Manuelle Probenahme]
    when: sampler
    slot: 7
    parameters:
      - {key: sampling_state, at: 166, type: u8, poll: slow}
      - {key: sampling_command, at: 167, type: u8, access: trigger}
      - {key: sample_volume, at: 168, type: float, access: sequence, min: 20}
      - {key: sample_bottle, at: 169, type: u8, access: sequence, max: 25}
      - {key: park_position, at: 175, type: u8, access: setting}
      - {key: last_sample, at: 176, type: date_and_time, label: [Last sample, Letzte Probenahme]}
      - {key: arm_calibrations, at: 177, type: u32, label: [Calibrations of the arm, Kalibrierungen des Dreharms]}
      - {key: arm_calibrated, at: 178, type: date_and_time, label: [Last calibration of the arm, Letzte Kalibrierung des Dreharms]}
      - {key: volume_calibrations, at: 179, type: u32, label: [Calibrations of the volume, Kalibrierungen des Volumens]}
      - {key: volume_calibrated, at: 180, type: date_and_time, label: [Last calibration of the volume, Letzte Kalibrierung des Volumens]}
      - {key: volume_calibration_method, at: 181, type: u8, label: &method [Method of the last calibration, Art der letzten Kalibrierung],
         texts: {0: [None, Keine], 1: [One point, Einpunkt], 2: [Two points, Zweipunkt]}}

  - key: analyzer
    label: [Analyzer, Analysator]
    when: analyzer
    slot: 36
    parameters:
      - {key: analyzer_hardware_version, at: 116, type: text, bytes: 16}
      - {key: analyzer_software_version, at: 117, type: text, bytes: 16}
      - {key: photometer_hardware_version, at: 118, type: text, bytes: 16}
      - {key: photometer_software_version, at: 119, type: text, bytes: 16, poll: once}
      - {key: analyzer_mode, at: 120, type: u8, poll: slow}
      - {key: analyzer_activity, at: 121, type: u8, poll: slow}
      - {key: analyzer_time_left, at: 122, type: duration, poll: slow}
      - {key: photometer_temperature, at: 123, type: float, poll: slow}
      - {key: photometer_operating_time, at: 124, type: float, poll: slow}
      - {key: filter_mat_time, at: 125, type: float, poll: slow}
      - {key: peltier_time, at: 126, type: float, poll: slow}
      - {key: sample_collector, at: 128, type: u8, poll: slow}
      - {key: active_sample_point, at: 129, type: u8, label: [Active sample point, Aktive Probenahmestelle],
         texts: {0: SP1, 1: SP2, 2: SP3, 3: SP4, 4: SP5, 5: SP6, 6: [None, Keine]}}
      - {key: measurand_count, at: 132, type: u8}
      - {key: measurement_offset, at: 142, type: float}
      - {key: calibration_factor, at: 144, type: float, poll: slow}
      - {key: mode_change_state, at: 152, type: u8}
      - {key: action_state, at: 159, type: u8}
      - {key: photometer_raw_value, at: 161, is: *result, poll: slow}
      - {key: preparation_layout, at: 164, type: u8, label: [Installation of the sample preparation, Einbau der Probenvorbereitung],
         texts: {0: [Other, Andere], 1: [Pressurised pipe, Druckrohr], 2: &inlet [Inlet, Zulauf]}}
      - {key: active_measurand, at: 165, type: text, bytes: 32, label: *measurand}
      - {key: active_range, at: 166, type: text, bytes: 32, label: [Measuring range, Messbereich]}
      - {key: automatic_range, at: 167, type: u8, texts: *onoff, label: [Automatic change of range, Automatische Bereichsumschaltung]}
      - {key: zero_point_limit_1, like: measurement_offset, at: 169, type: float, label: [First limit of the zero point, Erste Grenze des Nullpunkts],
         unconfirmed: &which_limit [The manual calls it both the upper and the lower limit, Die Anleitung nennt sie zugleich obere und untere Grenze]}
      - {key: zero_point_limit_2, like: measurement_offset, at: 170, type: float, label: [Second limit of the zero point, Zweite Grenze des Nullpunkts],
         unconfirmed: *which_limit}
      - {key: analyzer_calibrations, at: 171, type: u32, label: *calibrations}
      - {key: analyzer_calibrated, at: 172, type: date_and_time, label: *calibrated}
      - {key: analyzer_calibration_method, at: 173, type: u8, label: *method}
      - {key: turbid_samples, at: 174, type: u8, label: [Mode for turbid samples, Betrieb mit trüben Proben],
         texts: {0: ["Off", Aus], 1: ["On", Ein], 2: [Automatic, Automatik]}}

  - key: analyzer_configuration
    label: [Analyzer configuration, Konfiguration des Analysators]
    access: setting
    when: analyzer
    slot: 36
    parameters:
      - {key: after_power_failure, at: 127, type: u8}
      - {key: measurand_unit, at: 130, type: u8, unconfirmed: *no_codes}
      - {key: measurand_index, at: 131, type: u8}
      - {key: dilution_factor, at: 141, type: float, min: 0.5, max: 100}
      - {key: calibration_retries, at: 143, type: u8, min: 1, max: 3}
      - {key: calibration_concentration, at: 145, type: float, poll: slow, min: 0, possible: [0, 1000000], usual: [0.000001, 10000]}
      - {key: calibration_factor_change, at: 146, type: float, min: 0, possible: [0, 10000], usual: [1, 100]}
      - {key: calibration_factor_highest, at: 147, type: float, possible: [0, 100], usual: [0.1, 10]}
      - {key: calibration_factor_lowest, at: 148, type: float, possible: [0, 100], usual: [0.1, 10], not_above: calibration_factor_highest}
      - {key: zero_point_change, like: measurement_offset, at: 168, type: float, min: 0, label: [Maximum change of the zero point, Maximale Änderung des Nullpunkts]}
      - {key: bus_sample_point, at: 175, type: u8, label: [Sample point for commands, Probenahmestelle für Kommandos],
         texts: {0: [In turn, Der Reihe nach], 1: SP1, 2: SP2, 3: SP3, 4: SP4, 5: SP5, 6: SP6}}

  - key: measurand_#
    label: ["Measurand #", "Messgröße #"]
    when: analyzer
    poll: once
    repeat: 8
    slot: 36
    index_stride: 1
    parameters:
      - {key: measurand_#, at: 133, type: text, bytes: 16}

  - key: sample_point_#
    label: ["Sample point #", "Probenahmestelle #"]
    when: analyzer
    repeat: 6
    slot: 36
    index_stride: 3
    parameters:
      - {key: point#_value, at: 176, is: *result, label: &last_value [Last value, Letzter Messwert]}

  - key: sample_time_#
    label: ["Sample at point #", "Probe an Stelle #"]
    when: analyzer
    repeat: 6
    slot: 36
    index_stride: 1
    parameters:
      - {key: point#_time, at: 194, type: date_and_time, label: [Time of sampling, Zeitpunkt der Probenahme]}

  - key: analyzer_programs
    label: [Analyzer programs, Programme des Analysators]
    access: setting
    when: analyzer
    slot: 36
    parameters:
      - {key: measurement_trigger, at: 78, type: u8, poll: slow}
      - {key: measurement_start_date, at: 79, type: octets, bytes: 3, access: read, unconfirmed: *part_of_date}
      - {key: measurement_start_time, at: 80, type: octets, bytes: 6, access: read, unconfirmed: *part_of_date}
      - {key: measurement_interval, at: 81, type: duration, poll: slow}
      - {key: calibration_trigger, like: cleaning_trigger, at: 82, type: u8, poll: slow, label: [Calibration starts, Start der Kalibrierung]}
      - {key: calibration_start_date, at: 83, type: octets, bytes: 3, access: read, unconfirmed: *part_of_date}
      - {key: calibration_start_time, at: 84, type: octets, bytes: 6, access: read, unconfirmed: *part_of_date}
      - {key: calibration_interval, at: 85, type: duration, poll: slow}
      - {key: cleaning_trigger, at: 86, type: u8, poll: slow}
      - {key: cleaning_start_date, at: 87, type: octets, bytes: 3, access: read, unconfirmed: *part_of_date}
      - {key: cleaning_start_time, at: 88, type: octets, bytes: 6, access: read, unconfirmed: *part_of_date}
      - {key: cleaning_interval, at: 89, type: duration, poll: slow}

  - key: analyzer_commands
    label: [Analyzer commands, Kommandos für den Analysator]
    access: trigger
    when: analyzer
    slot: 36
    parameters:
      - {key: mode_request, at: 149, type: u8}
      - {key: abort_request, at: 153, type: u8}
      - {key: action_request, at: 155, type: u8,
         texts: {0: [None, Keine], 1: [Measurement, Messung], 2: [Calibration, Kalibrierung], 3: [Cleaning, Reinigung], 4: [Check with the reference sample, Prüfung mit der Referenzprobe]}}
      - {key: reset_request, at: 160, type: u8, label: [Request to reset the state, Anforderung zum Zurücksetzen des Status], unconfirmed: *no_codes}

  - key: preparation_#
    label: ["Sample preparation #", "Probenvorbereitung #"]
    when: &prepared {key: preparation#_type, is_not: []}
    repeat: 2
    slot: 34
    parameters:
      - {key: preparation#_type, at: 128, type: text, bytes: 16, when: analyzer, poll: survey, optional: true}
      - {key: preparation#_hardware_version, at: 129, type: text, bytes: 16}
      - {key: preparation#_software_version, at: 130, type: text, bytes: 16}
      - {key: preparation#_serial_number, at: 131, type: text, bytes: 16, poll: slow}
      - {key: preparation#_order_code, at: 132, type: text, bytes: 32}
      - {key: preparation#_extended_order_code, at: 133, type: text, bytes: 32}
      - {key: preparation#_control, at: 134, type: u8, poll: slow}
      - {key: preparation#_state, at: 135, type: u8, poll: slow}
      - {key: preparation#_controlled, at: 136, type: u8, texts: *yesno, label: [Controlled over Memosens, Über Memosens gesteuert]}
      - {key: preparation#_filter_time, at: 137, type: duration, poll: slow, scale: 1/3600, unit: h, decimals: 1}
      - {key: preparation#_hose_time, at: 138, type: duration, poll: slow, scale: 1/3600, unit: h, decimals: 1}
      - {key: preparation#_pump_time, at: 139, type: duration, poll: slow, scale: 1/3600, unit: h, decimals: 1}
      - {key: preparation#_has_housing_heating, at: 140, type: u8, texts: &fitted_or_not {0: [Fitted, Vorhanden], 1: [Not fitted, Nicht vorhanden]},
         label: [Housing heating, Gehäuseheizung]}
      - {key: preparation#_has_filter_hose_heating, at: 141, type: u8, texts: *fitted_or_not, label: [Heating of the filter hose, Heizung des Filterschlauchs]}
      - {key: preparation#_has_analyzer_hose_heating, at: 142, type: u8, texts: *fitted_or_not, label: [Heating of the analyzer hose, Heizung des Analysatorschlauchs]}
      - {key: preparation#_has_ambient_sensor, at: 143, type: u8, texts: *fitted_or_not, label: [Sensor for the ambient temperature, Außentemperaturfühler]}
      - {key: preparation#_housing_temperature, at: 160, is: *result, poll: slow}
      - {key: preparation#_ambient_temperature, at: 163, is: *result, poll: slow}
      - {key: preparation#_value, at: 166, is: *result, label: *last_value}
      - {key: preparation#_kind, at: 172, type: u8, label: [Kind, Bauart],
         texts: {0: [Another maker's, Fremdfabrikat], 1: *inlet, 2: [Aeration or outlet, Belebung oder Auslauf], 3: [Unknown, Unbekannt]}}
      - {key: preparation#_has_air, at: 173, type: u8, texts: *fitted_or_not, label: [Compressed air, Druckluft]}
      - {key: preparation#_has_cleaning_valve, at: 177, type: u8, texts: {0: [Not fitted, Nicht vorhanden], 1: [Fitted, Vorhanden]},
         label: [Cleaning valve, Reinigungsventil]}

  - key: preparation_setup_#
    label: ["Setup of sample preparation #", "Setup der Probenvorbereitung #"]
    access: setting
    when: *prepared
    repeat: 2
    slot: 34
    parameters:
      - {key: preparation#_measurements, at: 144, type: u8}
      - {key: preparation#_cleaning_trigger, at: 145, type: u8}
      - {key: preparation#_cleaning_start_date, at: 146, type: octets, bytes: 3, access: read, unconfirmed: *part_of_date}
      - {key: preparation#_cleaning_start_time, at: 147, type: octets, bytes: 6, access: read, unconfirmed: *part_of_date}
      - {key: preparation#_cleaning_interval, at: 148, type: duration, min: 1, max: 2160}
      - {key: preparation#_cleaning_duration, at: 149, type: duration, min: 0.5, max: 20}
      - {key: preparation#_longest_transport, at: 150, type: duration, scale: 1, unit: s, min: 10, max: 3600}
      - {key: preparation#_housing_heating, at: 151, type: float, min: 4, max: 10}
      - {key: preparation#_inlet_housing_heating, at: 152, type: float, min: 4, max: 30}
      - {key: preparation#_hose_heating, at: 153, type: float, min: 4, max: 10}
      - {key: preparation#_sampling_timeout, at: 154, type: duration, unit: s, min: 180, max: 1800, label: [Maximum wait for a sample, Maximale Wartezeit auf eine Probe]}
      - {key: preparation#_pipe_timeout, at: 155, type: duration, unit: s, min: 10, max: 1800,
         label: ["Pressurised pipe: maximum wait for a sample", "Druckrohr: Maximale Wartezeit auf eine Probe"]}
      - {key: preparation#_filter_warning, at: 156, type: duration, min: 24, max: 2376}
      - {key: preparation#_warns_of_filter, at: 157, type: u8, texts: *onoff, label: [Warning for the filter, Warnung für den Filterwechsel]}
      - {key: preparation#_hose_warning, at: 158, type: duration, min: 24, max: 2376}
      - {key: preparation#_warns_of_hose, at: 159, type: u8, texts: *onoff, label: [Warning for the hose, Warnung für den Schlauchwechsel]}
      - {key: preparation#_discard_time, at: 171, type: duration, unit: s, min: 30, max: 180, label: [Discarding after a cleaning, Verwerfdauer nach der Reinigung]}
      - {key: preparation#_air_duration, at: 174, type: duration, unit: s, min: 1, max: 60, label: ["Air cleaning: duration", "Luftreinigung: Dauer"]}
      - {key: preparation#_air_interval, at: 175, type: duration, scale: 1/60, unit: min, min: 30, max: 240, label: ["Air cleaning: interval", "Luftreinigung: Intervall"]}
      - {key: preparation#_air_cleaning, at: 176, type: u8, texts: {0: ["On", Ein], 1: ["Off", Aus]}, label: [Air cleaning, Luftreinigung]}
      - {key: preparation#_pipe_duration, at: 178, type: duration, unit: s, min: 10, max: 30, label: ["Pipe cleaning: duration", "Rohrreinigung: Dauer"]}
      - {key: preparation#_pipe_discard_time, at: 179, type: duration, unit: s, min: 0, max: 1800, label: ["Pipe cleaning: discarding", "Rohrreinigung: Verwerfdauer"]}
      - {key: preparation#_pipe_interval, at: 180, type: duration, scale: 1/60, unit: min, min: 10, max: 120, label: ["Pipe cleaning: interval", "Rohrreinigung: Intervall"]}
      - {key: preparation#_pipe_trigger, at: 181, type: u8, label: [Pipe cleaning, Rohrreinigung],
         texts: {0: ["On", Ein], 1: [At a date and time, Zu Datum und Uhrzeit], 2: ["Off", Aus]}}
      - {key: preparation#_pipe_residence_time, at: 182, type: duration, unit: s, min: 30, max: 1200, label: ["Pipe cleaning: soaking", "Rohrreinigung: Einwirkzeit"]}

  - key: ai#_block
    label: ["Function block AI #", "Funktionsblock AI #"]
    access: setting
    repeat: 16
    slot: 1
    parameters:
      - *function_block
      - *alarms
      - {key: $_output, at: 26, type: float, status: true, digits: 4, access: read, label: &output [Output, Ausgang]}
      - {key: $_input_scale, at: 27, is: *ds61, optional: true, label: &input_scale [Input scale, Eingangsskalierung]}
      - {key: $_output_scale, at: 28, is: *ds36, optional: true, label: &output_scale [Output scale, Ausgangsskalierung]}
      - {key: $_linearisation, at: 29, type: u8, label: [Linearisation, Linearisierung], texts: {0: Linear}}
      - {key: $_channel, at: 30, type: u16, access: read, label: &channel [Channel, Kanal]}
      - {key: $_filter_time, at: 32, type: float, unit: s, min: 0, label: [Damping, Dämpfung],
         unconfirmed: [The manual's description belongs to another parameter, Die Beschreibung in der Anleitung gehört zu einem anderen Parameter]}
      - {key: $_fail_safe, at: 33, type: u8, texts: *fail_safe_types, label: *fail_safe}
      - {key: $_fail_safe_value, at: 34, type: float, label: *fail_safe_value}
      - {key: $_hysteresis, at: 35, type: float, min: 0, label: [Hysteresis of the limits, Hysterese der Grenzen]}
      - {key: $_upper_alarm, at: 37, type: float, label: [Upper alarm limit, Obere Alarmgrenze]}
      - {key: $_upper_warning, at: 39, type: float, label: [Upper warning limit, Obere Warngrenze]}
      - {key: $_lower_warning, at: 41, type: float, label: [Lower warning limit, Untere Warngrenze]}
      - {key: $_lower_alarm, at: 43, type: float, label: [Lower alarm limit, Untere Alarmgrenze]}
      - {key: $_simulation, at: 50, is: *ds50, access: override, optional: true, label: Simulation}

  - key: di#_block
    label: ["Function block DI #", "Funktionsblock DI #"]
    access: setting
    repeat: 8
    slot: 17
    parameters:
      - *function_block
      - *alarms
      - {key: $_output, at: 26, type: u8, status: true, access: read, texts: *onoff, label: *output}
      - {key: $_channel, at: 30, type: u16, access: read, label: *channel}
      - {key: $_inverted, at: 31, type: u8, texts: *yesno, label: *inverted}
      - {key: $_fail_safe, at: 36, type: u8, texts: *fail_safe_types, label: *fail_safe}
      - {key: $_fail_safe_value, at: 37, type: u8, texts: *onoff, label: *fail_safe_value}
      - {key: $_simulation, at: 40, is: *ds51, access: override, optional: true, label: Simulation}

  - key: ao#_block
    label: ["Function block AO #", "Funktionsblock AO #"]
    access: setting
    repeat: 4
    slot: 25
    parameters:
      - *function_block
      - {key: $_setpoint, at: 25, type: float, status: true, access: read, label: &setpoint [Set point, Sollwert]}
      - {key: $_input_scale, at: 27, is: *ds36, label: *input_scale}
      - {key: $_input_channel, at: 37, type: u16, access: read, label: &in_channel [Input channel, Eingangskanal]}
      - {key: $_output_channel, at: 38, type: u16, access: read, label: &out_channel [Output channel, Ausgangskanal]}
      - {key: $_fail_safe_time, at: 39, type: float, unit: s, min: 0, label: *fail_safe_time}
      - {key: $_fail_safe, at: 40, type: u8, label: *fail_safe,
         texts: {0: *fail_safe_value, 1: [Last valid set point, Letzter gültiger Sollwert], 2: [Safe position, Sicherheitsstellung]}}
      - {key: $_fail_safe_value, at: 41, type: float, label: *fail_safe_value}
      - {key: $_simulation, at: 51, is: *ds50, access: override, optional: true, label: Simulation}
      - {key: $_output, at: 53, type: float, status: true, access: read, label: *output}
      - {key: $_output_scale, at: 54, is: *ds36, label: *output_scale}

  - key: do#_block
    label: ["Function block DO #", "Funktionsblock DO #"]
    access: setting
    repeat: 8
    slot: 29
    parameters:
      - *function_block
      - {key: $_setpoint, at: 25, type: u8, status: true, access: read, texts: *onoff, label: *setpoint}
      - {key: $_output, at: 26, type: u8, status: true, access: read, texts: *onoff, label: *output}
      - {key: $_input_channel, at: 33, type: u16, access: read, label: *in_channel}
      - {key: $_inverted, at: 34, type: u8, texts: *yesno, label: *inverted}
      - {key: $_fail_safe_time, at: 35, type: float, unit: s, min: 0, label: *fail_safe_time}
      - {key: $_fail_safe, at: 36, type: u8, texts: *fail_safe_types, label: *fail_safe}
      - {key: $_fail_safe_value, at: 37, type: u8, texts: *onoff, label: *fail_safe_value}
      - {key: $_simulation, at: 40, is: *ds51, access: override, optional: true, label: Simulation}
      - {key: $_output_channel, at: 51, type: u16, access: read, label: *out_channel}
