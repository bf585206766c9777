# Endress+Hauser Liquiline CM44x, CA80 and CSF over Modbus. Addresses are those on the wire.
# Older firmware refuses what the 2020 manual adds. So one `optional` register of each such block is asked for, and
# the rest depends on it. docs/unconfirmed.md lists what the manuals leave open and what is assumed here.
format: 1
id: eh-liquiline
name: Endress+Hauser Liquiline

line:
  baud: 19200
  format: 8E1
  address: 247
  bauds: [1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200]
  formats: [8E1, 8O1, 8N2, 8N1]
  tcp_unit: 0
  timeout_ms: 1000
  pace_ms: 300
  function_06: false
  function_08: true

byte_order:
  floats: CDAB
  longs: CDAB
  detect: {netmask: netmask, seconds: watchdog, told_by: byte_order}
  by_setting: {0: CDAB, 1: DCBA, 2: BADC, 3: ABCD}

refused_write: ["If write protection is on, move DIP switch 9 on the 485 module to off.",
                "Falls der Schreibschutz aktiv ist, stellen Sie DIP-Schalter 9 am 485-Modul auf Aus."]
after_write: ["The device takes about 5 s to save a setting. Do not switch it off before then.",
              "Das Gerät braucht etwa 5 s, um eine Einstellung zu speichern. Schalten Sie es vorher nicht aus."]
unassigned: ["Assign them on the device: Menu / Setup / Outputs / Modbus.",
             "Ordnen Sie sie am Gerät zu: Menü / Setup / Ausgänge / Modbus."]

# It has no name register. Its identification block exists and is not blank.
recognise:
  - any: [{key: bus_address, is_not: [0]}, {key: device_id, is_not: [0]}, {key: tag, is_not: []}]

conditions:
  sampler: {key: device_id, is: [2, 3, 4, 5, 7, 8]}
  analyzer: {key: device_id, is: [6]}
  recent: {key: cleaning1_state, is_not: []}

identity: {serial: serial_number, tag: tag, variant: device_id}
place: {baud: baud_rate, format: data_format}
termination: termination
watchdog: watchdog
line_counters: [valid_frames, invalid_frames, framing_errors, crc_errors, parity_errors]
family: liquiline
tiles: [ai#]
values: [ai#, di#, current#]

codes:
  100:
    text: [No communication with the sensor, Keine Kommunikation mit dem Sensor]
    remedy: ["Check that the sensor is plugged in, and check its cable.", "Prüfen Sie, ob der Sensor angesteckt ist, und prüfen Sie sein Kabel."]
  969:
    text: ["Modbus watchdog: no request came in time", "Modbus-Überwachung: Es kam keine Anfrage zur rechten Zeit"]
    remedy: ["It clears with the next request. Poll more often, or lengthen the watchdog time.",
             "Die Meldung geht mit der nächsten Anfrage. Fragen Sie öfter ab, oder verlängern Sie die Watchdog-Zeit."]
  976: {text: [Pulse output above its range, Impulsausgang über seinem Bereich]}
  977: {text: [Pulse output below its range, Impulsausgang unter seinem Bereich]}
  978: {text: [No feedback from the cleaning, Keine Rückmeldung von der Reinigung]}
  990: {text: [Redundant measurements deviate, Redundante Messungen weichen voneinander ab]}
  991: {text: [Calculated CO₂ is out of range, Berechnetes CO₂ außerhalb des Bereichs]}
  992: {text: [Calculated pH is out of range, Berechneter pH-Wert außerhalb des Bereichs]}
  993: {text: [Calculated rH is out of range, Berechneter rH-Wert außerhalb des Bereichs]}
  994: {text: [Differential conductivity is out of range, Differenzleitfähigkeit außerhalb des Bereichs]}

cards:
  - {title: [Digital inputs, Digitale Eingänge], show: [di#]}
  - {title: [Current outputs, Stromausgänge], show: [current#]}
  - {title: [Identity, Identifikation], show: [tag, device_id, serial_number, software_version]}
  - {title: [Sent to the device, An das Gerät gesendet], show: [ao#, do#]}
  - page: diagnostics
    title: [Modbus counters, Modbus-Zähler]
    show: [valid_frames, invalid_frames, framing_errors, crc_errors, parity_errors, exceptions_01, exceptions_02, exceptions_03, exceptions_04]
  - page: diagnostics
    title: [Interface, Schnittstelle]
    show: [termination, watchdog, ethernet_received, ethernet_sent, ethernet_valid, ethernet_invalid, ethernet_crc_errors]
  - {page: diagnostics, title: Heartbeat, show: [heartbeat_health, maintenance_timer, availability, failures]}
  - {page: service, title: [State, Zustand], show: [cleaning#_state, clock], only_with: clock}
  - {page: service, title: [Sent to the device, An das Gerät gesendet], show: [do#, ao#]}
  - {page: service, title: [Modbus counters, Modbus-Zähler], show: [valid_frames, invalid_frames, framing_errors, crc_errors, parity_errors]}
  - {page: service, title: [Ethernet counters, Ethernet-Zähler], show: [ethernet_received, ethernet_sent, ethernet_valid, ethernet_invalid, ethernet_crc_errors]}
  - page: sensors
    repeat: 8
    title: "Sensor #"
    show: [sensor#_type, sensor#_selected_type, sensor#_channel, sensor#_tag, sensor#_serial_number, sensor#_calibrated,
           sensor#_calibration_method, sensor#_calibrations, sensor#_heartbeat_health, sensor#_order_code,
           sensor#_manufacturer, sensor#_hardware_version, sensor#_software_version, sensor#_manufactured, sensor#_commissioned,
           sensor#_operating_time, sensor#_time_too_hot, sensor#_time_too_cold, sensor#_lamp_time, sensor#_lowest_value,
           sensor#_highest_value, sensor#_lowest_temperature, sensor#_highest_temperature, sensor#_cip_cycles,
           sensor#_sterilisations, sensor#_cap_calibrations, sensor#_cap_sterilisations, sensor#_cap_timer, sensor#_filter_changes]
    only_with: sensor#_tag
    # Each list names the types that lack the rows, so that a type which is not known shows all.
    rows_if:
      - when: {key: sensor#_type, is_not: [9, 10, 11, 12, 13, 21, 22, 23, 25]}
        show: [sensor#_cip_cycles, sensor#_sterilisations]
      - when: {key: sensor#_type, is_not: [1, 2, 9, 10, 12, 13, 20, 21, 22, 23, 25]}
        show: [sensor#_lowest_value, sensor#_highest_value]
      - when: {key: sensor#_type, is_not: [3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 18, 19, 21, 22, 23, 25, 27]}
        show: [sensor#_cap_calibrations, sensor#_cap_sterilisations, sensor#_cap_timer]
      - when: {key: sensor#_type, is_not: [1, 2, 3, 4, 5, 6, 7, 8, 9, 11, 13, 14, 18, 19, 20, 21, 23, 24, 27]}
        show: [sensor#_lamp_time, sensor#_filter_changes]
  - {page: analyzer, title: [State, Zustand], show: [analyzer_mode, analyzer_activity, analyzer_time_left, analyzer_calibrated]}
  - {page: analyzer, title: [Last values, Letzte Werte], show: [ai#, measurand_1]}
  - page: analyzer
    title: [Programs, Programme]
    show: [measurement_trigger, measurement_interval, calibration_trigger, calibration_interval, cleaning_trigger,
           cleaning_interval, calibration_concentration, calibration_factor]
  - page: analyzer
    title: Photometer
    show: [photometer_temperature, photometer_raw_value, photometer_operating_time, photometer_software_version,
           filter_mat_time, peltier_time, sample_collector, preparations]
  - page: analyzer
    repeat: 2
    title: ["Sample preparation #", "Probenvorbereitung #"]
    show: [preparation#_state, preparation#_control, preparation#_type, preparation#_serial_number, preparation#_filter_time,
           preparation#_hose_time, preparation#_pump_time, preparation#_ambient_temperature, preparation#_housing_temperature]
    only_with: preparation#_state
  - page: sampler
    title: [Program, Programm]
    show: [program_state, program_name, running_program, sampling_mode, next_sample, flow_since_sample, sampling_state]
  - page: sampler
    title: [Bottles, Flaschen]
    show: [bottle, fill_level, bottle_volume, bottle_volume_right, bottle_configuration, sampling_technique, dosing_volume]

groups:
  # The process values are input registers too. A real device has confirmed them as holding registers.
  - key: analog_input_#
    label: ["Analog input #", "Analogeingang #"]
    poll: live
    repeat: 16
    stride: 4
    parameters:
      - {key: ai#, at: 0, type: float, digits: 4, status_from: ai#_status, unit_from: ai#_unit, named_by_unit: true, label: "AI #"}
      - key: ai#_status
        at: 2
        type: u8
        poll: demand
        label: ["Status of AI #", "Status von AI #"]
        texts: &status {0: [Good, Gut], 1: [Uncertain, Unsicher], 2: [Bad, Schlecht], 3: [Not assigned, Nicht zugeordnet]}
      - key: ai#_unit
        at: 3
        type: u8
        poll: demand
        label: ["Unit of AI #", "Einheit von AI #"]
        texts: &units {0: "", 1: 1/K, 2: nAs, 3: µAs, 4: As, 5: ppb, 6: ppm, 7: "%", 8: "%SAT", 9: 1/mm, 10: 1/cm, 11: 1/m, 12: g/kg,
                13: ppmVol, 14: "%Vol", 15: "%/K", 16: "%/µV", 17: "%/mV", 18: "%/V", 19: µS, 20: mS, 21: S, 22: pA, 23: nA,
                24: µA, 25: mA, 26: A, 27: nA/(mg/l), 28: A/(kg/m³), 29: A/Pa, 30: pA/hPa, 31: A/hPa, 32: °, 33: FNU, 34: NTU,
                35: Hz, 36: 1/min, 37: 1/h, 38: 1/d, 39: kB, 40: mm, 41: cm, 42: dm, 43: m, 44: km, 45: g/ml, 46: µg/l, 47: mg/l,
                48: g/l, 49: kg/l, 50: kg/m³, 51: ppb, 52: ppm, 53: pH, 54: mm/s, 55: mm/min, 56: mm/h, 57: mm/d, 58: Pa,
                59: hPa, 60: mbar, 61: Pa/A, 62: PSU, 63: mΩ, 64: Ω, 65: kΩ, 66: MΩ, 67: GΩ, 68: rH, 69: µS/mm, 70: nS/cm,
                71: µS/cm, 72: mS/cm, 73: S/cm, 74: µS/m, 75: mS/m, 76: S/m, 77: kS/m, 78: MS/m, 79: nΩm, 80: µΩm, 81: mΩm,
                82: Ωm, 83: kΩm, 84: MΩm, 85: GΩm, 86: Ωcm, 87: kΩcm, 88: MΩcm, 89: °C, 90: K, 91: Δ°C, 92: ΔK, 93: µs, 94: ms,
                95: s, 96: min, 97: h, 98: d, 99: [week, Woche], 100: [month, Monat], 101: l/s, 102: m³/s, 103: l/min,
                104: m³/min, 105: l/h, 106: m³/h, 107: l/d, 108: m³/d, 109: µV, 110: mV, 111: V, 112: mV/%, 113: V/%, 114: mV/pH,
                115: V/pH, 116: ml, 117: l, 118: m³, 119: inch, 120: ft, 121: yd, 122: mi, 123: in/s, 124: inch/min, 125: inch/h,
                126: inch/d, 127: °F, 128: Δ°F, 129: gps, 130: cfs, 131: mgs, 132: gpm, 133: cfm, 134: mgm, 135: gph, 136: cfh,
                137: mgh, 138: gpd, 139: cfd, 140: mgd, 141: gal, 142: cf, 143: mol/m³, 144: mol/l, 145: "%TS", 146: bar,
                147: nm, 148: m/s, 149: ft/s, 150: MB, 151: B, 152: GB, 153: pA/(mg/l), 154: kg/mol, 155: g/mol, 156: FTU,
                157: TE/F, 158: ASBC, 159: EBC, 160: 度, 161: mg/l, 162: AU, 163: "%T", 164: OD, 165: ml/min, 166: eq, 167: eq/m³,
                168: eq/l, 169: eq/gal, 170: °C/s, 171: °C/min, 172: FAU, 173: Ah, 174: m/h, 175: 1/Pa, 176: 1/hPa, 177: 1/MPa,
                254: [(own unit), (eigene Einheit)]}

  - key: current_source_#
    label: ["Value on current output #", "Wert an Stromausgang #"]
    repeat: 8
    stride: 4
    parameters:
      - {key: current#_source, at: 64, type: float, digits: 4, status_from: current#_status, unit_from: current#_unit,
         label: ["Value on current output #", "Wert an Stromausgang #"]}
      - {key: current#_status, at: 66, type: u8, texts: *status, label: ["Status of current output #", "Status von Stromausgang #"]}
      - {key: current#_unit, at: 67, type: u8, texts: *units, label: ["Unit on current output #", "Einheit an Stromausgang #"]}

  - key: current_output_#
    label: ["Current output #", "Stromausgang #"]
    repeat: 8
    stride: 2
    parameters:
      # A bad measurement still drives a true fault current, so the status only tells whether it is in use.
      - {key: current#, at: 96, type: float, poll: live, scale: 1000, unit: mA, decimals: 2, assigned_by: current#_status,
         label: ["Current output #", "Stromausgang #"]}

  - key: digital_input_#
    label: ["Digital input #", "Digitaleingang #"]
    repeat: 8
    stride: 2
    parameters:
      - {key: di#, at: 112, type: u8, poll: live, status_from: di#_status, label: "DI #", texts: &onoff {0: ["Off", Aus], 1: ["On", Ein]}}
      - {key: di#_status, at: 113, type: u8, texts: *status, label: ["Status of DI #", "Status von DI #"]}

  - key: digital_output_#
    label: ["Digital output #", "Digitalausgang #"]
    access: volatile
    repeat: 8
    stride: 2
    parameters:
      - {key: do#, at: 250, type: u8, poll: slow, status_from: do#_status, send_status: true, texts: *onoff, label: "DO #",
         caution: &do_caution ["This acts on the plant: depending on what the output is assigned to, it can start a cleaning or a hold.",
                   "Das wirkt auf die Anlage: Je nach Zuordnung des Ausgangs kann es eine Reinigung oder einen Hold auslösen."]}
      - {key: do#_status, at: 251, type: u8, texts: *status, caution: *do_caution, label: ["Status of DO #", "Status von DO #"]}

  - key: analog_output_#
    label: ["Analog output #", "Analogausgang #"]
    access: volatile
    repeat: 4
    stride: 4
    parameters:
      - {key: ao#, at: 266, type: float, poll: slow, status_from: ao#_status, send_status: true, unit_from: ao#_unit, label: "AO #",
         caution: &ao_caution ["This acts on the plant: while its status is good, the device uses the value wherever the output is assigned.",
                   "Das wirkt auf die Anlage: Solange der Status gut ist, verwendet das Gerät den Wert überall, wo der Ausgang zugeordnet ist."]}
      - {key: ao#_status, at: 268, type: u8, texts: *status, caution: *ao_caution, label: ["Status of AO #", "Status von AO #"]}
      - {key: ao#_unit, at: 269, type: u8, texts: *units, label: ["Unit of AO #", "Einheit von AO #"]}

  - key: identification
    label: [Identification, Identifikation]
    table: input
    poll: once
    parameters:
      - {key: bus_address, at: 9000, type: u8, label: [Bus address, Busadresse]}
      - {key: tag, at: 9001, type: text, bytes: 32, label: [Tag, Messstellenbezeichnung]}
      - {key: device_id, at: 9017, type: u8, label: [Variant, Ausführung],
         texts: {0: Liquiline CM442, 1: Liquiline CM448, 2: Liquiport CSP44, 3: Liquistation CSF48, 4: Liquistation CSF22,
                 5: Liquistation CSF33, 6: Liquiline System CA80, 7: Liquistation CSF34, 8: Liquistation CSF39, 9: Liquiline CM44P}}

  - key: diagnostics
    label: [Diagnostics, Diagnose]
    table: input
    poll: live
    parameters:
      - key: diagnosis
        at: 500
        type: bits
        label: [Diagnosis word, Diagnosewort]
        texts: {0: Sensor 1, 1: Sensor 2, 2: Sensor 3, 3: Sensor 4, 4: Sensor 5, 5: Sensor 6, 6: Sensor 7, 7: Sensor 8,
                8: [Device, Gerät], 12: F, 13: C, 14: M, 15: S}
      - {key: top_code, at: 501, type: u16, label: ["Top message: code", "Wichtigste Meldung: Code"]}
      - {key: top_channel, at: 502, type: u8, label: ["Top message: channel", "Wichtigste Meldung: Kanal"]}
      - {key: top_status, at: 503, type: u8, default: 0, label: ["Top message: category", "Wichtigste Meldung: Kategorie"]}
      - key: device_module
        at: 504
        type: u8
        label: &module ["Message: module", "Meldung: Modul"]
        texts: &modules {0: [Slot 1, Steckplatz 1], 1: [Slot 1, Steckplatz 1], 2: [Slot 2, Steckplatz 2], 3: [Slot 3, Steckplatz 3],
                4: [Slot 4, Steckplatz 4], 5: [Slot 5, Steckplatz 5], 6: [Slot 6, Steckplatz 6], 7: [Slot 7, Steckplatz 7],
                8: [Sampler, Probenehmer], 9: Software, 10: [Analyzer, Analysator]}
      - {key: device_port, at: 505, type: u8, default: 0, label: &port ["Message: port", "Meldung: Anschluss"]}
      - {key: device_status, at: 506, type: u8, label: &category ["Message: category", "Meldung: Kategorie"]}
      - {key: device_code, at: 507, type: u16, label: &code ["Message: code", "Meldung: Code"]}
      - {key: device_time, at: 508, type: epoch, label: &time ["Message: time", "Meldung: Zeitpunkt"]}
      - {key: device_others, at: 510, type: u8, label: &others [Further messages, Weitere Meldungen]}
      - key: device_last_source
        at: 511
        type: u8
        label: &last_source ["Last message: component", "Letzte Meldung: Komponente"]
        texts: &sources {0: [General, Allgemein], 1: [Temperature input, Temperatureingang], 2: [Binary input, Binäreingang],
                3: [Binary output, Binärausgang], 4: [Current input, Stromeingang], 5: [Current output, Stromausgang],
                6: [Relay, Relais], 7: [Memosens sensor, Memosens-Sensor], 8: [Controller, Regler], 9: [Cleaning, Reinigung],
                10: [Limit switch, Grenzwertgeber], 11: [Mathematical function, Mathematikfunktion],
                12: [Binary input module, Binäreingangsmodul], 13: [Binary output module, Binärausgangsmodul],
                14: [Sample preparation, Probenvorbereitung]}
      - {key: device_last_module, at: 512, type: u8, texts: *modules, label: &last_module ["Last message: module", "Letzte Meldung: Modul"]}
      - {key: device_last_port, at: 513, type: u8, label: &last_port ["Last message: port", "Letzte Meldung: Anschluss"]}
      - {key: device_last_status, at: 514, type: u8, label: &last_category ["Last message: category", "Letzte Meldung: Kategorie"]}
      - {key: device_last_code, at: 515, type: u16, label: &last_code ["Last message: code", "Letzte Meldung: Code"]}
      - {key: device_last_time, at: 516, type: epoch, label: &last_time ["Last message: time", "Letzte Meldung: Zeitpunkt"]}

  - key: communication
    label: [Communication, Kommunikation]
    table: input
    poll: slow
    parameters:
      - {key: valid_frames, at: 518, type: u32, label: [Valid frames, Gültige Telegramme]}
      - {key: invalid_frames, at: 520, type: u32, label: [Invalid frames, Ungültige Telegramme]}
      - {key: framing_errors, at: 522, type: u32, label: [Framing errors, Rahmenfehler]}
      - {key: crc_errors, at: 524, type: u32, label: [Checksum errors, Prüfsummenfehler]}
      - {key: parity_errors, at: 526, type: u32, label: [Parity errors, Paritätsfehler]}
      - {key: exceptions_01, at: 528, type: u32, label: [Exceptions 01, Ausnahmefehler 01]}
      - {key: exceptions_02, at: 530, type: u32, label: [Exceptions 02, Ausnahmefehler 02]}
      - {key: exceptions_03, at: 532, type: u32, label: [Exceptions 03, Ausnahmefehler 03]}
      - {key: exceptions_04, at: 534, type: u32, label: [Exceptions 04, Ausnahmefehler 04]}
      - {key: ethernet_received, at: 536, type: u32, label: ["Ethernet: received", "Ethernet: empfangen"]}
      - {key: ethernet_sent, at: 538, type: u32, label: ["Ethernet: sent", "Ethernet: gesendet"]}
      - {key: ethernet_valid, at: 540, type: u32, label: ["Ethernet: valid", "Ethernet: gültig"]}
      - {key: ethernet_invalid, at: 542, type: u32, label: ["Ethernet: invalid", "Ethernet: ungültig"]}
      - {key: ethernet_crc_errors, at: 544, type: u32, label: ["Ethernet: checksum errors", "Ethernet: Prüfsummenfehler"]}
      - {key: termination, at: 941, type: u8, texts: *onoff, label: [Termination, Abschlusswiderstand]}
      - {key: mac_address, at: 942, type: octets, bytes: 6, poll: demand, label: [MAC address, MAC-Adresse]}

  - key: cleanings
    label: [Cleaning programs, Reinigungsprogramme]
    table: input
    poll: slow
    when: recent
    parameters:
      - key: cleaning1_state
        at: 945
        type: u8
        poll: survey
        when: {key: device_id, is_not: []}
        optional: true
        label: [Cleaning 1, Reinigung 1]
        texts: &cleaning_states {0: ["Off", Aus], 1: &waiting [Waiting, Wartet], 2: *waiting, 3: [Pre-rinsing, Vorspülen], 4: [Cleaning, Reinigen],
                5: [Post-rinsing, Nachspülen], 6: [Fail-safe, Sicherheitszustand], 7: [Manual mode, Handbetrieb], 8: [Waiting for its turn, Wartet auf Ausführung]}
      - {key: cleaning2_state, at: 946, type: u8, optional: true, texts: *cleaning_states, label: [Cleaning 2, Reinigung 2]}
      - {key: cleaning3_state, at: 947, type: u8, optional: true, texts: *cleaning_states, label: [Cleaning 3, Reinigung 3]}
      - {key: cleaning4_state, at: 948, type: u8, optional: true, texts: *cleaning_states, label: [Cleaning 4, Reinigung 4]}

  - key: heartbeat
    label: [Clock and Heartbeat, Uhr und Heartbeat]
    table: input
    poll: slow
    when: recent
    optional: true
    parameters:
      - {key: clock, at: 949, type: packed_time, label: [Clock, Uhr]}
      - {key: heartbeat_status, at: 953, type: float, digits: 3, label: &beat_status [Heartbeat status, Heartbeat-Status], unconfirmed: &no_meaning [The manual does not explain the number, Die Anleitung erklärt die Zahl nicht]}
      - {key: heartbeat_health, at: 955, type: float, unit: "%", decimals: 0, label: &health [Health, Zustand],
         unconfirmed: &no_heartbeat [It may be 0 where Heartbeat is not activated, "Ohne freigeschaltetes Heartbeat kann der Wert 0 sein"]}
      - {key: maintenance_timer, at: 957, type: float, digits: 3, label: &timer [Maintenance timer, Wartungstimer], unconfirmed: *no_meaning}
      - {key: heartbeat_index, at: 959, type: float, digits: 3, label: &beat_index [Heartbeat index, Heartbeat-Index], unconfirmed: *no_meaning}
      - {key: availability, at: 965, type: float, unit: "%", decimals: 1, label: &availability [Availability, Verfügbarkeit]}
      - {key: raw_operating_time, at: 967, <<: &span {type: octets, bytes: 8, unconfirmed: [The manual does not say how a date stands for a duration, "Die Anleitung sagt nicht, wie ein Datum für eine Dauer steht"]},
         label: [Time since the reset, Betriebszeit seit dem Zurücksetzen]}
      - {key: raw_failure_time, at: 971, <<: *span, label: [Time in failure, Ausfallzeit]}
      - {key: failures, at: 975, type: u16, label: [Failures, Ausfälle]}
      - {key: raw_mtbf, at: 976, <<: *span, label: [Mean time between failures, Mittlere Zeit zwischen Ausfällen]}
      - {key: raw_mttr, at: 980, <<: *span, label: [Mean time to repair, Mittlere Reparaturzeit]}

  - key: modules
    label: [Versions and serial numbers, Versionen und Seriennummern]
    table: input
    parameters:
      - {key: software_version, at: 546, type: text, bytes: 16, poll: slow, label: &software [Software version, Softwareversion]}
      - {key: bootloader_version, at: 554, type: text, bytes: 16, label: [Bootloader version, Bootloader-Version]}
      - {key: serial_number, at: 562, type: text, bytes: 32, poll: slow, label: &serial [Serial number, Seriennummer]}
      - {key: display_serial_number, at: 578, type: text, bytes: 32, label: [Serial number of the display, Seriennummer der Anzeige]}
      - {key: backplane_serial_number, at: 594, type: text, bytes: 32, label: [Serial number of the backplane, Seriennummer des Baugruppenträgers]}
      - {key: power_supply_serial_number, at: 610, type: text, bytes: 32, label: [Serial number of the power supply, Seriennummer des Netzteils]}
      - {key: base_module_serial_number, at: 626, type: text, bytes: 32, label: [Serial number of the base module, Seriennummer des Basismoduls]}
      - {key: sampler_module_serial_number, at: 898, type: text, bytes: 32, label: [Serial number of the sampler module, Seriennummer des Probenehmermoduls]}

  - key: slot_#
    label: ["Slot and channel #", "Steckplatz und Kanal #"]
    table: input
    repeat: 8
    stride: 16
    parameters:
      - {key: module#_serial_number, at: 642, type: text, bytes: 32, label: ["Serial number of module #", "Seriennummer von Modul #"]}
      - {key: channel#_serial_number, at: 770, type: text, bytes: 32, label: ["Serial number on channel #", "Seriennummer an Kanal #"]}

  - key: configuration
    label: [Configuration, Konfiguration]
    access: bus
    parameters:
      - {key: temperature_unit, at: 500, type: u8, access: setting, label: [Temperature unit, Temperatureinheit],
         unconfirmed: &no_codes [The manual gives no codes, Die Anleitung nennt keine Codes]}
      - {key: baud_rate, at: 501, type: u8, default: 4, label: [Baud rate, Baudrate],
         texts: {0: "1200", 1: "2400", 2: "4800", 3: "9600", 4: "19200", 5: "38400", 6: "57600", 7: "115200"}}
      - {key: address_mode, at: 502, type: u8, label: [Address set by, Adresse eingestellt über], texts: {0: [Menu, Menü], 1: [DIP switches, DIP-Schalter]}}
      - {key: data_format, at: 503, type: u8, default: 0, label: [Data format, Datenformat], texts: {0: 8E1, 1: 8O1, 2: 8N2, 3: 8N1}}
      - {key: rs485_enabled, at: 504, type: u8, texts: *onoff, label: [RS-485 interface, RS-485-Schnittstelle]}
      - {key: framing, at: 505, type: u8, default: 0, label: [Transmission mode, Übertragungsart], texts: {0: RTU, 1: ASCII}}
      - {key: watchdog, at: 506, type: float, access: setting, poll: once, unit: s, min: 0, max: 999, default: 5, label: [Watchdog time, Watchdog-Zeit]}
      - {key: modbus_counters_command, at: 508, type: u8, access: trigger, label: [Command for the Modbus counters, Kommando für die Modbus-Zähler],
         texts: &counter_commands {0: &none [None, Keine], 1: [Update, Aktualisieren], 2: [Reset, Zurücksetzen]}}
      - key: ethernet_enabled
        at: 509
        type: u8
        texts: *onoff
        label: [Ethernet interface, Ethernet-Schnittstelle]
        <<: &network
          network: true
          caution: ["A master on Ethernet may lose the device. A fixed address counts only while DHCP and the module's service switch are off.",
                    "Ein Master am Ethernet kann das Gerät verlieren. Eine feste Adresse gilt nur, solange DHCP und der Serviceschalter des Moduls aus sind."]
      - {key: ip_address, at: 510, type: ipv4, <<: *network, label: [IP address, IP-Adresse]}
      - {key: netmask, at: 512, type: ipv4, <<: *network, label: [Netmask, Netzmaske]}
      - {key: gateway, at: 514, type: ipv4, <<: *network, label: [Default gateway, Standardgateway]}
      - {key: ethernet_mode, at: 516, type: u8, <<: *network, label: [Ethernet mode, Ethernet-Übertragungsart],
         texts: {0: [Negotiated, Ausgehandelt], 1: [10 Mbit/s half duplex, 10 Mbit/s Halbduplex], 2: [10 Mbit/s full duplex, 10 Mbit/s Vollduplex],
                 3: [100 Mbit/s half duplex, 100 Mbit/s Halbduplex], 4: [100 Mbit/s full duplex, 100 Mbit/s Vollduplex]}}
      - {key: ethernet_counters_command, at: 517, type: u8, access: trigger, texts: *counter_commands,
         label: [Command for the Ethernet counters, Kommando für die Ethernet-Zähler]}
      - {key: dhcp_enabled, at: 518, type: u8, <<: *network, texts: *onoff, label: [Address by DHCP, Adresse über DHCP]}
      - {key: web_server_enabled, at: 519, type: u8, access: setting, texts: *onoff, label: [Web server, Webserver]}
      - {key: device_reset, at: 520, type: u16, access: trigger, label: [Reset of the device, Zurücksetzen des Geräts], unconfirmed: *no_codes}
      - {key: byte_order, at: 521, type: u8, access: read, poll: survey, optional: true, label: [Byte order, Bytereihenfolge],
         texts: {0: 1-0-3-2 (CDAB), 1: 0-1-2-3 (DCBA), 2: 2-3-0-1 (BADC), 3: 3-2-1-0 (ABCD)}}
      - {key: tag_setting, at: 600, type: text, bytes: 32, access: setting, label: [Tag, Messstellenbezeichnung]}

  - key: controller_#
    label: ["Controller #", "Regler #"]
    access: setting
    repeat: 2
    stride: 8
    parameters:
      - {key: controller#_setpoint, at: 700, type: float, label: [Set point, Sollwert]}
      - {key: controller#_xp, at: 702, type: float, min: 0, label: [Proportional band Xp, Proportionalbereich Xp]}
      - {key: controller#_tn, at: 704, type: float, possible: [0, 9999], min: 0, unit: s, label: [Integral time Tn, Nachstellzeit Tn]}
      - {key: controller#_tv, at: 706, type: float, possible: [0, 9999], min: 0, unit: s, label: [Derivative time Tv, Vorhaltezeit Tv]}

  - key: channel_#
    label: ["Channel #", "Kanal #"]
    table: input
    repeat: 8
    stride: 1000
    parameters:
      - {key: sensor#_channel, at: 1000, type: u8, poll: survey, label: [Channel, Kanal], texts: {0: ["On", Ein], 1: ["Off", Aus]}}
      - key: sensor#_selected_type
        at: 1001
        type: u8
        poll: survey
        label: [Selected type, Ausgewählter Typ]
        texts: &types {0: [None, Keiner], 1: [Oxygen (amperometric), Sauerstoff (amperometrisch)],
                2: ["Oxygen (optical, waste water)", "Sauerstoff (optisch, Abwasser)"], 3: &glass [pH glass, pH Glas], 4: *glass, 5: pH ISFET,
                6: &conductive [Conductivity (conductive), Leitfähigkeit (konduktiv)], 7: [Conductivity (inductive), Leitfähigkeit (induktiv)],
                8: &orp [ORP, Redox], 9: [Turbidity and solids, Trübung und Feststoff], 10: [Nitrate, Nitrat], 11: ISE, 12: [SAC, SAK],
                13: [Ultrasonic interface level, Ultraschall-Trennzone], 14: [Chlorine, Chlor], 18: [pH/ORP, pH/Redox], 19: *conductive,
                20: ["Oxygen (optical, process)", "Sauerstoff (optisch, Prozess)"], 21: [Turbidity, Trübung],
                22: [Inline photometer, Inline-Photometer], 23: [Turbidity and absorption, Trübung und Absorption],
                24: [Disinfection, Desinfektion], 25: [Spectrometer, Spektrometer], 27: *orp}
      - {key: sensor#_type, at: 1002, type: u8, poll: survey, texts: *types, label: [Connected type, Angeschlossener Typ]}
      # A sensor that was pulled leaves its messages, so these do not depend on one being there.
      - {key: sensor#_source, at: 1091, type: u8, texts: *sources, label: ["Message: component", "Meldung: Komponente"]}
      - {key: sensor#_module, at: 1092, type: u8, texts: *modules, label: *module}
      - {key: sensor#_port, at: 1093, type: u8, label: *port}
      - {key: sensor#_status, at: 1094, type: u8, label: *category}
      - {key: sensor#_code, at: 1095, type: u16, label: *code}
      - {key: sensor#_time, at: 1096, type: epoch, label: *time}
      - {key: sensor#_others, at: 1098, type: u8, label: *others}
      - {key: sensor#_last_source, at: 1099, type: u8, texts: *sources, label: *last_source}
      - {key: sensor#_last_module, at: 1100, type: u8, texts: *modules, label: *last_module}
      - {key: sensor#_last_port, at: 1101, type: u8, label: *last_port}
      - {key: sensor#_last_status, at: 1102, type: u8, label: *last_category}
      - {key: sensor#_last_code, at: 1103, type: u16, label: *last_code}
      - {key: sensor#_last_time, at: 1104, type: epoch, label: *last_time}

  - key: sensor_#
    label: "Sensor #"
    table: input
    poll: slow
    when: {key: sensor#_type, is_not: [0]}
    repeat: 8
    stride: 1000
    parameters:
      - {key: sensor#_tag, at: 1003, type: text, bytes: 32, label: [Tag, Bezeichnung]}
      - {key: sensor#_serial_number, at: 1019, type: text, bytes: 16, label: *serial}
      - {key: sensor#_hardware_version, at: 1027, type: text, bytes: 16, label: &hardware [Hardware version, Hardwareversion]}
      - {key: sensor#_software_version, at: 1035, type: text, bytes: 16, label: *software}
      - {key: sensor#_manufacturer, at: 1043, type: text, bytes: 32, label: [Manufacturer, Hersteller]}
      - {key: sensor#_order_code, at: 1059, type: text, bytes: 32, label: &order [Order code, Bestellcode]}
      - {key: sensor#_manufactured, at: 1075, type: packed_time, label: [Manufactured, Hergestellt]}
      - {key: sensor#_commissioned, at: 1079, type: packed_time, label: [First commissioned, Erstinbetriebnahme]}
      - {key: sensor#_lowest_value, at: 1083, type: float, digits: 4, label: [Minimum value, Minimaler Messwert],
         unconfirmed: &no_unit [The manual gives no unit, Die Anleitung nennt keine Einheit]}
      - {key: sensor#_lowest_temperature, at: 1085, type: float, unit: °C, decimals: 1, label: [Minimum temperature, Minimale Temperatur]}
      - {key: sensor#_highest_value, at: 1087, type: float, digits: 4, label: [Maximum value, Maximaler Messwert], unconfirmed: *no_unit}
      - {key: sensor#_highest_temperature, at: 1089, type: float, unit: °C, decimals: 1, label: [Maximum temperature, Maximale Temperatur]}
      - {key: sensor#_operating_time, at: 1106, type: float, scale: 1/3600, unit: h, decimals: 1, label: &operating [Operating time, Betriebszeit]}
      - {key: sensor#_time_too_hot, at: 1108, type: float, scale: 1/3600, unit: h, decimals: 1, label: [Time above temperature limit, Dauer der Übertemperatur]}
      - {key: sensor#_time_too_cold, at: 1110, type: float, scale: 1/3600, unit: h, decimals: 1, label: [Time below temperature limit, Dauer der Untertemperatur]}
      - {key: sensor#_lamp_time, at: 1112, type: float, scale: 1/3600, unit: h, decimals: 1, label: [Lamp time, Betriebszeit der Lampe]}
      - {key: sensor#_sterilisations, at: 1114, type: u16, label: [Sterilisations, Sterilisationen]}
      - {key: sensor#_cip_cycles, at: 1115, type: u16, label: [CIP cycles, CIP-Zyklen]}
      - {key: sensor#_cap_calibrations, at: 1116, type: u16, label: [Calibrations of the cap, Kalibrierungen der Kappe]}
      - {key: sensor#_cap_timer, at: 1117, type: float, scale: 1/3600, unit: h, decimals: 1, label: [Calibration timer of the cap, Kalibriertimer der Kappe]}
      - {key: sensor#_cap_sterilisations, at: 1119, type: u8, label: [Sterilisations of the cap, Sterilisationen der Kappe]}
      - {key: sensor#_filter_changes, at: 1120, type: float, label: [Filter changes, Filterwechsel],
         unconfirmed: [The manual gives filter changes both as a count and in seconds, Die Anleitung gibt Filterwechsel als Anzahl und zugleich in Sekunden an]}

  - key: sensor_calibration_#
    label: ["Calibrations of sensor #", "Kalibrierungen von Sensor #"]
    table: input
    poll: slow
    when: {key: sensor#_calibrations, is_not: []}
    optional: true
    repeat: 8
    stride: 1000
    parameters:
      - {key: sensor#_calibrations, at: 1122, type: u16, poll: survey, when: {key: sensor#_type, is_not: [0]}, label: &calibrations [Calibrations, Kalibrierungen]}
      - {key: sensor#_calibrated, at: 1126, type: packed_time, label: &calibrated [Last calibration, Letzte Kalibrierung]}
      - key: sensor#_calibration_method
        at: 1142
        type: u8
        label: &method [Its method, Kalibrierart]
        texts: &methods {0: [None, Keine], 1: &typed [Typed in, Zahleneingabe], 2: [One point, Einpunkt], 3: &two_points [Two points, Zweipunkt],
                4: [Several points, Mehrpunkt], 5: [Table, Tabelle], 6: [Grab sample, Probenkalibrierung], 7: &zero [Zero point, Nullpunkt],
                8: [Air at 100 % humidity, Luft mit 100 % Feuchte], 9: [Air-saturated water, Luftgesättigtes Wasser], 10: ["Air, variable", "Luft, variabel"],
                11: [Zero point by sample, Nullpunkt mit Probe], 12: [Slope by sample, Steilheit mit Probe], 13: Offset, 14: [Slope, Steilheit],
                15: [With temperature compensation, Mit Temperaturkompensation], 16: [Without temperature compensation, Ohne Temperaturkompensation],
                17: [Standard addition, Standardaddition], 18: *typed, 19: &typed_zero ["Zero point, typed in", "Nullpunkt, eingegeben"], 20: *typed,
                21: [Factory calibration, Werkskalibrierung], 22: [Test gas, Prüfgas], 23: [Value acquisition, Messwertaufnahme], 24: [Three points, Dreipunkt],
                25: [External reference, Externe Referenz], 26: [Internal reference, Interne Referenz], 27: [In water, In Wasser], 28: [In air, An Luft]}
      - {key: sensor#_calibrations_2, at: 1123, type: u16, label: [Calibrations of measurand 2, Kalibrierungen der Messgröße 2]}
      - {key: sensor#_calibrated_2, at: 1130, type: packed_time, label: [Last calibration of measurand 2, Letzte Kalibrierung der Messgröße 2]}
      - {key: sensor#_calibration_method_2, at: 1143, type: u8, texts: *methods, label: [Method for measurand 2, Kalibrierart der Messgröße 2]}
      - {key: sensor#_calibrations_3, at: 1124, type: u16, label: [Calibrations of measurand 3, Kalibrierungen der Messgröße 3]}
      - {key: sensor#_calibrated_3, at: 1134, type: packed_time, label: [Last calibration of measurand 3, Letzte Kalibrierung der Messgröße 3]}
      - {key: sensor#_calibration_method_3, at: 1144, type: u8, texts: *methods, label: [Method for measurand 3, Kalibrierart der Messgröße 3]}
      - {key: sensor#_calibrations_4, at: 1125, type: u16, label: [Calibrations of measurand 4, Kalibrierungen der Messgröße 4]}
      - {key: sensor#_calibrated_4, at: 1138, type: packed_time, label: [Last calibration of measurand 4, Letzte Kalibrierung der Messgröße 4]}
      - {key: sensor#_calibration_method_4, at: 1145, type: u8, texts: *methods, label: [Method for measurand 4, Kalibrierart der Messgröße 4]}
      - {key: sensor#_zero_calibrations, at: 1146, type: u16, label: [Calibrations of the zero point, Kalibrierungen des Nullpunkts]}
      - {key: sensor#_zero_calibrated, at: 1147, type: packed_time, label: [Last calibration of the zero point, Letzte Kalibrierung des Nullpunkts]}
      - {key: sensor#_zero_calibration_method, at: 1151, type: u8, texts: *methods, label: [Method for the zero point, Kalibrierart des Nullpunkts]}
      - {key: sensor#_temperature_calibrations, at: 1152, type: u16, label: [Calibrations of the temperature, Kalibrierungen der Temperatur]}
      - {key: sensor#_temperature_calibrated, at: 1153, type: packed_time, label: [Last calibration of the temperature, Letzte Kalibrierung der Temperatur]}
      - {key: sensor#_temperature_calibration_method, at: 1157, type: u8, texts: *methods, label: [Method for the temperature, Kalibrierart der Temperatur]}
      - {key: sensor#_heartbeat_status, at: 1158, type: float, unit: "%", decimals: 0, label: *beat_status, unconfirmed: *no_heartbeat}
      - {key: sensor#_heartbeat_health, at: 1160, type: float, unit: "%", decimals: 0, label: *health, unconfirmed: *no_heartbeat}
      - {key: sensor#_maintenance_timer, at: 1162, type: float, unit: "%", decimals: 0, label: *timer, unconfirmed: *no_heartbeat}
      - {key: sensor#_heartbeat_index, at: 1164, type: float, unit: "%", decimals: 0, label: *beat_index, unconfirmed: *no_heartbeat}
      - {key: sensor#_availability, at: 1166, type: float, unit: "%", decimals: 1, label: *availability}

  - key: sensor_setup_#
    label: ["Setup of sensor #", "Setup von Sensor #"]
    access: setting
    repeat: 8
    stride: 1000
    parameters:
      - key: sensor#_sac_data_set
        at: 1000
        type: u8
        when: {key: sensor#_type, is: [12]}
        label: [SAC data set, SAK-Datensatz]
        texts: &data_sets {0: [Factory calibration, Werkskalibrierung], 1: &set1 [Data set 1, Datensatz 1], 2: &set2 [Data set 2, Datensatz 2],
                3: &set3 [Data set 3, Datensatz 3], 4: &set4 [Data set 4, Datensatz 4], 5: &set5 [Data set 5, Datensatz 5],
                6: &set6 [Data set 6, Datensatz 6], 7: [Undefined, Undefiniert]}
      - {key: sensor#_nitrate_data_set, at: 1001, type: u8, when: {key: sensor#_type, is: [10]}, texts: *data_sets, label: [Nitrate data set, Nitrat-Datensatz]}
      - key: sensor#_turbidity_data_set
        at: 1002
        type: u8
        when: {key: sensor#_type, is: [9, 21, 23]}
        label: [Turbidity data set, Trübungsdatensatz]
        texts: {0: [Formazine, Formazin], 1: Kaolin, 2: SiO₂, 3: TiO₂, 4: [Excess and primary sludge, Überschuss- und Primärschlamm],
                5: [Digested sludge, Faulschlamm], 6: [Activated sludge, Belebtschlamm], 7: *set1, 8: *set2, 9: *set3, 10: *set4, 11: *set5,
                13: [Thin sludge, Dünnschlamm], 14: PSL, 15: [Diatomaceous earth, Kieselgur], 16: *set6,
                17: [Absorbance, Absorption], 18: [Thin sludge (18), Dünnschlamm (18)], 19: EBC, 20: [Milk, Milch], 21: APHA, 22: [EBC colour, EBC-Farbe],
                23: OEM 1, 24: OEM 2, 25: OEM 3, 26: OEM 4, 27: OEM 5, 28: OEM 6, 29: [Product loss, Produktverlust], 30: [Sludge, Schlamm],
                31: ["Sludge, automatic", "Schlamm, automatisch"], 32: [Data set 7, Datensatz 7], 33: [Data set 8, Datensatz 8], 34: ["Sludge, general", "Schlamm, allgemein"]}

  - key: sampler
    label: [Sampler, Probenehmer]
    table: input
    poll: slow
    when: sampler
    parameters:
      - {key: running_program, at: 1500, type: text, bytes: 16, label: [Running program, Laufendes Programm]}
      - {key: bottle, at: 1508, type: u8, label: [Present bottle, Aktuelle Flasche]}
      - {key: sampling_mode, at: 1509, type: u8, label: [Sampling mode, Probenahmemodus],
         texts: {0: [Time-paced, Zeitproportional], 1: [Volume-paced, Volumenproportional], 2: [Flow-proportional, Durchflussproportional],
                 3: [Single sample, Einzelprobe], 4: [Sampling table, Probentabelle], 5: [External signal, Externes Signal], 6: &manual [Manual, Manuell]}}
      - {key: next_sample, at: 1510, type: packed_time, label: [Next sample, Nächste Probenahme]}
      - {key: flow_since_sample, at: 1514, type: float, unit: m³, decimals: 2, label: [Flow since the last sample, Durchfluss seit der letzten Probe],
         unconfirmed: [The 2020 manual calls it the dosing volume of the last sample, Die Anleitung von 2020 nennt es das Dosiervolumen der letzten Probe]}
      - {key: program_name, at: 1516, type: text, bytes: 16, label: [Loaded program, Geladenes Programm]}
      - {key: program_state, at: 1524, type: u8, label: [Program state, Programmzustand],
         texts: {0: &inactive [Inactive, Inaktiv], 1: [Active, Aktiv], 2: [Paused, Pausiert], 3: [About to pause, Wartet auf Pause]}}
      - key: bottle_configuration
        at: 1525
        type: u8
        label: [Bottle configuration, Flaschenverteilung]
        texts: {0: ["1 × PE, direct", "1 × PE, direkt"], 1: ["2 × PE, direct", "2 × PE, direkt"],
                2: ["4 × PE or Schott glass, direct", "4 × PE oder Schott-Glas, direkt"], 3: ["4 × glass, direct", "4 × Glas, direkt"],
                4: ["12 × PE, direct", "12 × PE, direkt"], 5: ["12 × PE or glass, plate", "12 × PE oder Glas, Verteilerplatte"],
                6: ["24 × PE, direct", "24 × PE, direkt"], 7: ["24 × PE or glass, plate", "24 × PE oder Glas, Verteilerplatte"],
                8: ["6 + 1 × PE or glass, plate", "6 + 1 × PE oder Glas, Verteilerplatte"], 9: ["6 + 2 × PE, plate", "6 + 2 × PE, Verteilerplatte"],
                10: ["6 × PE + 2 × glass, plate", "6 × PE + 2 × Glas, Verteilerplatte"],
                11: ["12 + 1 × PE or glass, plate", "12 + 1 × PE oder Glas, Verteilerplatte"], 12: ["12 + 2 × PE, plate", "12 + 2 × PE, Verteilerplatte"],
                13: ["12 × PE + 2 × glass, plate", "12 × PE + 2 × Glas, Verteilerplatte"], 14: ["12 + 6 × PE, direct", "12 + 6 × PE, direkt"],
                15: ["12 + 6 × PE or glass, plate", "12 + 6 × PE oder Glas, Verteilerplatte"], 16: ["4 × Schott glass, direct", "4 × Schott-Glas, direkt"]}
      - {key: bottle_volume, at: 1526, type: float, scale: 1e6, unit: ml, decimals: 0, label: [Bottle volume, Flaschenvolumen]}
      - {key: bottle_volume_right, at: 1528, type: float, scale: 1e6, unit: ml, decimals: 0, label: [Bottle volume at the right, Flaschenvolumen rechts]}
      - {key: fill_level, at: 1530, type: float, scale: 1e6, unit: ml, decimals: 0, label: [Fill level, Füllstand]}
      - {key: sampling_technique, at: 1532, type: u8, label: [Sampling technique, Probenahmeart],
         texts: {0: [Peristaltic, Peristaltik], 1: [Vacuum, Vakuum], 2: Inline}}
      - {key: dosing_volume, at: 1533, type: float, scale: 1e6, unit: ml, decimals: 0, label: [Fixed dosing volume, Festes Dosiervolumen]}

  - key: manual_sampling
    label: [Manual sampling, Manuelle Probenahme]
    access: sequence
    when: sampler
    parameters:
      - key: sampling_state
        at: 1500
        type: u8
        access: read
        poll: slow
        label: [Sampling progress, Fortschritt der Probenahme]
        texts: {0: [Waiting, Wartet], 1: [Reference run, Referenzlauf], 2: [Arm in position, Dreharm positioniert], 3: [Blowing out, Ausblasen],
                4: [Drawing in, Ansaugen], 5: [Medium detected, Medium erkannt], 6: [Dosing, Dosieren], 7: [Sample taken, Probe genommen],
                8: [Sampling failed, Probenahme fehlgeschlagen], 9: [Delay, Verzögerung], 10: [Sampling, Probenahme], 11: [Pre-rinsing, Vorspülen],
                12: [Post-rinsing, Nachspülen], 13: [Moving to the bottle, Flasche anfahren], 14: [Filling, Abfüllen],
                15: [Emptying the bottle, Flasche entleeren], 16: [Rinsing the bottle, Flasche spülen], 17: [Draining the bottle, Flasche abtropfen]}
      - {key: sample_volume, at: 1501, type: float, scale: 1e6, unit: ml, decimals: 0, min: 1, label: [Sample volume, Probenvolumen]}
      - {key: sample_bottle, at: 1503, type: u8, max: 25, label: ["Bottle (0 front, 25 back)", "Flasche (0 vorn, 25 hinten)"]}
      - {key: sampling_command, at: 1504, type: u8, access: trigger, label: [Sampling command, Probenahmekommando], texts: {0: *none, 1: Start, 2: [Stop, Stopp]}}
      - {key: park_position, at: 1505, type: u8, access: setting, label: [Park position of the arm, Parkposition des Dreharms], texts: {0: *none, 1: [Back, Hinten]}}

  - key: analyzer_configuration
    label: [Analyzer configuration, Konfiguration des Analysators]
    access: setting
    when: analyzer
    parameters:
      - {key: order_code_setting, at: 9000, type: text, bytes: 64, access: counter, label: &current_order [Present extended order code, Aktueller erweiterter Bestellcode]}
      - {key: measurand_index, at: 9032, type: u8, label: [Index of the measurand, Index der Messgröße]}
      - {key: measurand_unit, at: 9033, type: u8, label: [Unit of the measurand, Einheit der Messgröße], unconfirmed: *no_codes}
      - {key: after_power_failure, at: 9034, type: u8, label: [After a power failure, Nach Spannungsausfall],
         texts: {0: [Last mode, Letzte Betriebsart], 1: [Manual mode, Manuelle Betriebsart]}}
      - {key: calibration_retries, at: 9035, type: u8, possible: [1, 3], label: [Calibration retries, Wiederholungen der Kalibrierung]}
      - {key: calibration_factor, at: 9036, type: float, possible: [0.1, 100], usual: [0.5, 2], access: calibration, poll: slow, decimals: 3, label: [Calibration factor, Kalibrierfaktor]}
      - {key: calibration_factor_change, at: 9038, type: float, unit: "%", min: 0, possible: [0, 10000], usual: [1, 100], label: [Maximum change of the factor, Maximale Änderung des Faktors]}
      - {key: calibration_factor_lowest, at: 9040, type: float, possible: [0, 100], usual: [0.1, 10], not_above: calibration_factor_highest, label: [Minimum calibration factor, Minimaler Kalibrierfaktor]}
      - {key: calibration_factor_highest, at: 9042, type: float, possible: [0, 100], usual: [0.1, 10], label: [Maximum calibration factor, Maximaler Kalibrierfaktor]}
      - {key: calibration_concentration, at: 9044, type: float, poll: slow, scale: 1000, unit: mg/l, min: 0, possible: [0, 1000000], usual: [0.001, 10000], label: [Concentration of the standard, Konzentration des Standards]}
      - {key: measurement_offset, at: 9046, type: float, scale: 1000, unit: mg/l, possible: [-100000, 100000], usual: [-100, 100], label: [Concentration offset, Konzentrationsoffset]}
      - {key: dilution_factor, at: 9048, type: float, possible: [0.5, 100], min: 0, label: [Dilution factor, Verdünnungsfaktor]}

  - key: analyzer
    label: [Analyzer, Analysator]
    table: input
    when: analyzer
    parameters:
      - {key: analyzer_order_code, at: 9100, type: text, bytes: 64, label: *order}
      - {key: analyzer_extended_order_code, at: 9132, type: text, bytes: 64, label: &extended_order [Extended order code, Erweiterter Bestellcode]}
      - {key: analyzer_present_order_code, at: 9164, type: text, bytes: 64, label: *current_order}
      - {key: analyzer_hardware_version, at: 9196, type: text, bytes: 16, label: [Hardware version of the analyzer, Hardwareversion des Analysators]}
      - {key: analyzer_software_version, at: 9204, type: text, bytes: 16, label: [Software version of the analyzer, Softwareversion des Analysators]}
      - {key: analyzer_mode, at: 9212, type: u8, poll: slow, label: [Mode, Betriebsart], texts: {0: *manual, 1: [Automatic, Automatik], 2: [Fieldbus, Feldbus]}}
      - key: analyzer_activity
        at: 9213
        type: u8
        poll: slow
        label: [Activity, Tätigkeit]
        texts: {0: *none, 1: [Measurement, Messung], 2: [Calibration, Kalibrierung], 3: &cleaning [Cleaning, Reinigung],
                6: [Emptying the sample collector, Probenvorlage leeren], 9: [Decommissioning, Außerbetriebnahme], 10: [Initialisation, Initialisierung],
                11: &tidying [Tidying up, Aufräumen], 12: [Cleaning the sample preparation, Reinigung der Probenvorbereitung],
                13: [Dispenser change (up), Spritzenwechsel nach oben], 14: [Dispenser change (down), Spritzenwechsel nach unten],
                15: [Test of the liquid manager drive, Test des Liquidmanager-Antriebs], 16: [Inserting bottles, Flaschen einsetzen],
                17: [Removing bottles, Flaschen entnehmen], 18: [Opening valves, Ventile öffnen], 19: [Closing valves, Ventile schließen],
                20: [Rinsing with reagents, Mit Reagenzien spülen], 21: [Rinsing with water, Mit Wasser spülen], 22: [Commissioning, Inbetriebnahme],
                23: [Emptying the reactor, Reaktor leeren], 24: [Emptying the dosing unit, Dosiereinheit leeren], 25: [Emptying the dilution module, Verdünnungsmodul leeren],
                26: [Rinsing the analyzer, Analysator spülen], 27: [Test of the reactor's heating, Test der Reaktorheizung], 28: [Pressure test of the reactor, Drucktest des Reaktors],
                29: [User-defined, Benutzerdefiniert], 30: &rinsing [Rinsing, Spülen], 31: *rinsing, 32: *rinsing, 33: *rinsing, 34: [Preparing, Vorbereitung],
                35: [Service function 1, Servicefunktion 1], 36: [Service function 2, Servicefunktion 2], 37: [Service function 3, Servicefunktion 3],
                38: [Service function 4, Servicefunktion 4], 39: [Service function 5, Servicefunktion 5], 40: &dispenser [Test of the dispensers, Spritzentest],
                41: *dispenser, 42: [Measuring a grab sample, Messung einer Handprobe]}
      - {key: analyzer_time_left, at: 9214, type: u32, poll: slow, unit: s, label: [Time left, Restdauer]}
      - {key: filter_mat_time, at: 9216, type: float, poll: slow, scale: 1/3600, unit: h, decimals: 1, label: [Operating time of the filter mat, Betriebszeit der Filtermatte]}
      - {key: peltier_time, at: 9218, type: float, poll: slow, scale: 1/3600, unit: h, decimals: 1, label: [Operating time of the Peltier cooler, Betriebszeit des Peltier-Elements]}
      - {key: sample_collector, at: 9220, type: u8, poll: slow, label: [Sample collector, Probenvorlage], texts: {0: *none, 1: [Conductive, Konduktiv], 2: [Capacitive, Kapazitiv], 3: [Flow, Durchfluss]}}
      - {key: preparations, at: 9221, type: u8, poll: slow, label: [Sample preparations, Probenvorbereitungen],
         texts: {0: SP1, 1: SP2, 2: ["SP1 + SP2, or SP3", "SP1 + SP2 oder SP3"], 3: SP4, 4: SP5, 5: SP6, 6: *none},
         unconfirmed: ["By the 2020 manual it is the active one, and by earlier ones those that are fitted", "Laut der Anleitung von 2020 die aktive, laut früheren die vorhandenen"]}
      - {key: analyzer_calibrations, at: 9239, type: u32, optional: true, label: *calibrations}
      - {key: analyzer_calibrated, at: 9241, type: packed_time, optional: true, label: *calibrated}
      - {key: analyzer_calibration_method, at: 9245, type: u8, optional: true, label: *method,
         texts: {0: *none, 1: *zero, 2: [Calibration factor, Kalibrierfaktor], 3: *two_points, 4: [Application, Anwendung], 5: *typed_zero,
                 6: ["Factor, typed in", "Faktor, eingegeben"], 7: ["Application, typed in", "Anwendung, eingegeben"]}}
      - {key: photometer_hardware_version, at: 9600, type: text, bytes: 16, label: [Hardware version of the photometer, Hardwareversion des Photometers]}
      - {key: photometer_software_version, at: 9608, type: text, bytes: 16, poll: once, label: [Software version of the photometer, Softwareversion des Photometers]}
      - {key: photometer_operating_time, at: 9616, type: u32, or_float: true, poll: slow, scale: 1/3600, unit: h, decimals: 1, label: *operating}
      - {key: photometer_temperature, at: 9618, type: float, poll: slow, unit: °C, decimals: 1, label: [Cuvette temperature, Temperatur der Küvette]}
      - {key: photometer_raw_value, at: 9620, type: float, poll: slow, digits: 4, label: [Raw value, Rohwert]}
      - {key: measurand_count, at: 9700, type: u8, label: [Number of measurands, Anzahl der Messgrößen]}
      # The editions of the manual give these two different codes. The command sequence knows both.
      - {key: mode_change_state, at: 9900, type: u8, label: [State of the mode change, Status des Betriebsartwechsels]}
      - {key: action_state, at: 9901, type: u8, label: [State of the action, Status der Aktion]}

  - key: measurand_#
    label: ["Measurand #", "Messgröße #"]
    table: input
    poll: once
    when: analyzer
    repeat: 8
    stride: 8
    parameters:
      - {key: measurand_#, at: 9701, type: text, bytes: 16, label: ["Measurand #", "Messgröße #"]}

  - key: analyzer_programs
    label: [Analyzer programs, Programme des Analysators]
    access: setting
    when: analyzer
    parameters:
      - {key: measurement_trigger, at: 9200, type: u8, poll: slow, label: [Measurement starts, Start der Messung],
         texts: {0: &at_once [At once, Sofort], 1: &by_date [At a date and time, Zu Datum und Uhrzeit], 2: [Continuously, Kontinuierlich]}}
      - {key: measurement_start_date, at: 9201, type: packed_time, label: [Date of the first measurement, Datum der ersten Messung]}
      - {key: measurement_start_time, at: 9205, type: packed_time, label: [Time of the first measurement, Uhrzeit der ersten Messung]}
      - {key: measurement_interval, at: 9209, type: u32, poll: slow, scale: 1/60, unit: min, usual: [1, 1440], label: [Measuring interval, Messintervall]}
      - {key: calibration_trigger, at: 9211, type: u8, poll: slow, label: [Calibration starts, Start der Kalibrierung], texts: {0: *at_once, 1: *by_date}}
      - {key: calibration_start_date, at: 9212, type: packed_time, label: [Date of the first calibration, Datum der ersten Kalibrierung]}
      - {key: calibration_start_time, at: 9216, type: packed_time, label: [Time of the first calibration, Uhrzeit der ersten Kalibrierung]}
      - {key: calibration_interval, at: 9220, type: u32, poll: slow, scale: 1/3600, unit: h, label: [Calibration interval, Kalibrierintervall]}
      - {key: cleaning_trigger, at: 9222, type: u8, poll: slow, label: &cleaning_starts [Cleaning starts, Start der Reinigung],
         texts: &cleaning_triggers {0: *at_once, 1: *by_date, 2: [Never, Nie]}}
      - {key: cleaning_start_date, at: 9223, type: packed_time, label: &cleaning_date [Date of the first cleaning, Datum der ersten Reinigung]}
      - {key: cleaning_start_time, at: 9227, type: packed_time, label: &cleaning_time [Time of the first cleaning, Uhrzeit der ersten Reinigung]}
      - {key: cleaning_interval, at: 9231, type: u32, poll: slow, scale: 1/3600, unit: h, label: &cleaning_interval [Cleaning interval, Reinigungsintervall]}

  - key: analyzer_commands
    label: [Analyzer commands, Kommandos für den Analysator]
    access: trigger
    when: analyzer
    parameters:
      - {key: mode_request, at: 9400, type: u8, label: [Request for a mode, Anforderung einer Betriebsart],
         texts: {0: *none, 1: [Fieldbus, Feldbus], 2: [Continue automatic mode, Automatik fortsetzen], 3: [Restart automatic mode, Automatik neu starten]}}
      - {key: abort_request, at: 9401, type: u8, label: [Request to abort, Anforderung zum Abbruch], texts: {0: *none, 1: [Abort, Abbrechen]}}
      - {key: action_request, at: 9402, type: u8, label: [Request for an action, Anforderung einer Aktion],
         texts: {0: *none, 1: [Measurement, Messung], 2: [Calibration, Kalibrierung], 3: *cleaning}}

  - key: preparation_#
    label: ["Sample preparation #", "Probenvorbereitung #"]
    table: input
    poll: slow
    when: &fitted {key: preparation#_type, is_not: []}
    repeat: 2
    stride: 200
    parameters:
      - {key: preparation#_order_code, at: 8500, type: text, bytes: 32, label: *order}
      - {key: preparation#_extended_order_code, at: 8516, type: text, bytes: 32, label: *extended_order}
      - {key: preparation#_serial_number, at: 8532, type: text, bytes: 16, label: *serial}
      - {key: preparation#_hardware_version, at: 8540, type: text, bytes: 16, label: *hardware}
      - {key: preparation#_software_version, at: 8548, type: text, bytes: 16, label: *software}
      - {key: preparation#_type, at: 8556, type: text, bytes: 16, when: analyzer, poll: survey, optional: true, label: [Type, Typ]}
      - {key: preparation#_control, at: 8564, type: u8, label: [Control, Steuerung], texts: {0: [Local, Vor Ort], 1: [Remote, Ferngesteuert]}}
      - key: preparation#_state
        at: 8565
        type: u8
        label: [State, Zustand]
        texts: {0: *inactive, 1: &pumping [Pumping sample, Probe fördern], 2: *cleaning, 3: &air [Flushing with air, Mit Luft spülen],
                4: &cleaner [Flushing with cleaner, Mit Reiniger spülen], 5: &filter [Flushing the filter, Filter spülen], 6: *air, 7: *cleaner,
                8: *air, 9: *cleaner, 10: *tidying, 11: *tidying, 12: *tidying, 13: *tidying, 14: *air, 15: *cleaner, 16: *air, 17: *cleaner,
                18: *filter, 19: *pumping, 20: [Pumping backwards, Pumpe rückwärts], 21: *tidying, 22: *filter}
      - {key: preparation#_filter_time, at: 8566, type: u32, label: [Operating time of the filter, Standzeit des Filters], unconfirmed: *no_unit}
      - {key: preparation#_hose_time, at: 8568, type: u32, label: [Operating time of the pump hose, Betriebszeit des Schlauchs], unconfirmed: *no_unit}
      - {key: preparation#_pump_time, at: 8570, type: u32, label: [Operating time of the pump, Betriebszeit der Pumpe], unconfirmed: *no_unit}
      - {key: preparation#_ambient_temperature, at: 8572, type: float, unit: °C, decimals: 1, label: [Ambient temperature, Außentemperatur]}
      - {key: preparation#_housing_temperature, at: 8574, type: float, unit: °C, decimals: 1, label: [Housing temperature, Gehäusetemperatur]}

  - key: preparation_setup_#
    label: ["Setup of sample preparation #", "Setup der Probenvorbereitung #"]
    access: setting
    when: *fitted
    repeat: 2
    stride: 200
    parameters:
      - {key: preparation#_cleaning_trigger, at: 8500, type: u8, texts: *cleaning_triggers, label: *cleaning_starts}
      - {key: preparation#_cleaning_start_date, at: 8501, type: packed_time, label: *cleaning_date}
      - {key: preparation#_cleaning_start_time, at: 8505, type: packed_time, label: *cleaning_time}
      - {key: preparation#_cleaning_interval, at: 8509, type: u32, possible: [1, 2160], scale: 1/3600, unit: h, label: *cleaning_interval}
      - {key: preparation#_cleaning_duration, at: 8511, type: u32, possible: [0.5, 20], scale: 1/60, unit: min, label: [Cleaning duration, Reinigungsdauer]}
      - {key: preparation#_longest_transport, at: 8513, type: u32, possible: [0.166, 60], scale: 1/60, unit: min, label: [Maximum transport time, Maximale Förderdauer]}
      - {key: preparation#_hose_heating, at: 8515, type: float, possible: [4, 10], unit: °C, label: [Hose heating starts at, Einschalttemperatur der Schlauchheizung]}
      - {key: preparation#_housing_heating, at: 8517, type: float, possible: [4, 10], unit: °C, label: [Housing heating starts at, Einschalttemperatur der Gehäuseheizung]}
      - {key: preparation#_inlet_housing_heating, at: 8519, type: float, possible: [4, 30], unit: °C, label: [Inlet housing heating starts at, Einschalttemperatur der Gehäuseheizung im Zulauf]}
      - {key: preparation#_filter_warning, at: 8521, type: u32, possible: [24, 2376], scale: 1/3600, unit: h, label: [Warning limit for the filter, Warngrenze für den Filterwechsel]}
      - {key: preparation#_hose_warning, at: 8523, type: u32, possible: [24, 2376], scale: 1/3600, unit: h, label: [Warning limit for the hose, Warngrenze für den Schlauchwechsel]}
      - {key: preparation#_measurements, at: 8525, type: u8, label: [Measurements before switching, Messungen bis zur Umschaltung]}
