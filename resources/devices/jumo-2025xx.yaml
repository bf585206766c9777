# JUMO 202530, 202535, 202540 and 202545, and the indicator 202550, which has the table of its quantity.
# Addresses are Modbus ones. docs/unconfirmed.md lists what the manual leaves open.
format: 1
models: [ph, orp, conductivity, pure]
id: !by {ph: jumo-202530, orp: jumo-202535, conductivity: jumo-202540, pure: jumo-202545}
also: jumo-202550
family: !by {ph: jumo2025-ph, orp: jumo2025-orp, conductivity: jumo2025-conductivity, pure: jumo2025-pure}
name: !by
  ph: JUMO 202530 (pH)
  orp: [JUMO 202535 (ORP), JUMO 202535 (Redox)]
  conductivity: [JUMO 202540 (conductivity), JUMO 202540 (Leitfähigkeit)]
  pure: [JUMO 202545 (high-purity water), JUMO 202545 (Reinstwasser)]
other_name:
  when: {key: indicator, is: [1]}
  name: !by
    ph: JUMO 202550 (pH)
    orp: [JUMO 202550 (ORP), JUMO 202550 (Redox)]
    conductivity: [JUMO 202550 (conductivity), JUMO 202550 (Leitfähigkeit)]
    pure: [JUMO 202550 (high-purity water), JUMO 202550 (Reinstwasser)]

line:
  # The manual names no factory settings.
  baud: 9600
  format: 8N1
  address: 1
  highest_address: 99
  bauds: [4800, 9600]
  formats: [8N1, 8E1, 8O1]
  timeout_ms: 400
  silence_ms: 20
  most_read: 6
  jbus: true

byte_order: {floats: CDAB, longs: ABCD}

recognise:
  - {key: kind, is: !by {orp: [0], ph: [1], conductivity: [2], pure: [3]}}
  - {key: indicator, is: [0, 1]}
hints:
  - {key: device_name, is_not: []}

identity: {mark: device_name}
tiles: !by
  ph: [ph, temperature]
  orp: [orp, temperature]
  other: [conductivity, temperature]
values: !by
  ph: [ph, temperature, output_states, operating_state, error_code]
  orp: [orp, temperature, output_states, operating_state, error_code]
  other: [conductivity, temperature, output_states, operating_state, error_code]

cards:
  - {title: [Set points, Sollwerte], show: [sp1, sp2, sp3, sp4]}
  - {title: [Controller outputs, Reglerausgänge], show: [controller_output_1, controller_output_2]}
  - {title: [Relays and outputs, Relais und Ausgänge], show: [output_1, output_2, output_3, output_4, output_5]}
  - {title: [Binary inputs, Binäreingänge], show: [binary_input_1, binary_input_2]}
  - {title: [Identity, Identifikation], show: [device_name, software_version, vdn_number]}
  - {page: diagnostics, title: [Status words, Statuswörter], show: [error_code, output_states, operating_state]}

groups:
  - key: process
    label: [Process values, Prozesswerte]
    poll: live
    parameters:
      - key: !by {ph: ph, orp: orp, other: conductivity}
        at: 0x0000
        type: float
        unit: !by {ph: pH, orp: mV}
        unit_from: !by {ph: range, orp: range}
        digits: 4
        uncertain_if: [over_range_1, below_range, above_range, compensation_error, calibration_mode]
        label: !by
          conductivity: [Conductivity in µS/cm or mS/cm, Leitfähigkeit in µS/cm oder mS/cm]
          pure: [Actual value in µS/cm or MΩ·cm, Istwert in µS/cm oder MΩ·cm]
          other: [Actual value, Istwert]
      - {key: temperature, at: 0x0002, type: float, possible: [-58, 250], usual: [0, 100], access: volatile, backup: true, decimals: 1, min: -58, max: 482, default: 25,
         uncertain_if: [over_range_2, temperature_range], label: [Temperature in °C or °F, Temperatur in °C oder °F]}

  - key: operation
    label: [Operating level, Bedienerebene]
    access: setting
    parameters:
      - {key: husp, only: [conductivity, pure], at: 0x0004, type: float, unit: "%", min: 0, max: 100, default: 0, label: [Parameter HUSP, Einstellung HUSP]}
      # These five serve the main value or the temperature, as configuration codes say.
      - key: spa
        at: 0x0006
        label: [Set point SPA, Sollwert SPA]
        <<: &limit
          type: float
          min: !by {orp: -1999, other: -50}
          max: !by {ph: 250, orp: 1999, other: 9999}
          max_from: !by {conductivity: range, pure: range}
          or_up_to: !by {conductivity: 250, pure: 250}
          default: !by {ph: -1, orp: 1999, other: 1}
      - {key: spb, at: 0x0008, <<: *limit, label: [Set point SPB, Sollwert SPB]}
      - {key: spc, at: 0x000A, <<: *limit, label: [Set point SPC, Sollwert SPC]}
      - {key: spd, at: 0x000C, <<: *limit, label: [Set point SPD, Sollwert SPD]}
      - {key: spe, at: 0x000E, <<: *limit, label: [Set point SPE, Sollwert SPE]}
      - key: sp1
        at: 0x0010
        label: [Set point SP1, Sollwert SP1]
        default: &low !by {ph: -1, orp: -1999, other: 0}
        <<: &setpoint
          type: float
          poll: slow
          unit: &unit !by {ph: pH, orp: mV}
          unit_from: &unit_from !by {ph: range, orp: range}
          min: !by {ph: -1, orp: -1999, other: -50}
          max: !by {ph: 14, orp: 1999, other: 9999}
          min_from: !by {ph: spl}
          max_from: !by {ph: sph, conductivity: range, pure: range}
          or_up_to: !by {conductivity: 250, pure: 250}
      - {key: sp2, at: 0x0012, <<: *setpoint, default: &high !by {ph: 14, orp: 1999, conductivity: 1, pure: 20}, label: [Set point SP2, Sollwert SP2]}
      - {key: sp3, at: 0x0014, <<: *setpoint, default: *low, label: [Set point SP3, Sollwert SP3]}
      - {key: sp4, at: 0x0016, <<: *setpoint, default: *high, label: [Set point SP4, Sollwert SP4]}

  - key: controller
    label: [Parameter level, Parameterebene]
    access: setting
    unconfirmed: &no_unit [The manual gives the symbol and no unit, Die Anleitung nennt das Kürzel und keine Einheit]
    parameters:
      - {key: al1, at: 0x0018, type: float, min: 0, max: !by {ph: 99.99, other: 9999}, max_from: !by {conductivity: sph, pure: sph}, default: 0,
         label: [Alarm tolerance AL1, Alarmtoleranz AL1]}
      - {key: al2, at: 0x001A, type: float, min: 0, max: 9999, default: 300, label: [Alarm delay AL2, Alarmverzögerung AL2]}
      - key: pb1
        at: 0x001C
        label: [Proportional band Pb1, Proportionalbereich Pb1]
        <<: &band {type: float, min: 0, max: &span !by {ph: 99.9, other: 9999}, max_from: &end !by {conductivity: range, pure: range},
                   default: !by {ph: 7, orp: 1000}}
      - {key: pb2, at: 0x001E, <<: *band, label: [Proportional band Pb2, Proportionalbereich Pb2]}
      - {key: dt1, at: 0x0020, <<: &derivative {type: float, min: 0, max: 9999, default: !by {conductivity: 80, other: 0}}, label: [Derivative time dt1, Vorhaltezeit dt1]}
      - {key: dt2, at: 0x0022, <<: *derivative, label: [Derivative time dt2, Vorhaltezeit dt2]}
      - {key: rt1, at: 0x0024, <<: &reset {type: float, min: 0, max: 9999, default: !by {conductivity: 350, other: 0}}, label: [Reset time rt1, Nachstellzeit rt1]}
      - {key: rt2, at: 0x0026, <<: *reset, label: [Reset time rt2, Nachstellzeit rt2]}
      - {key: tr1, at: 0x0028, not_above: cy1, <<: &shortest {type: float, min: 0.2, max: 999.9, default: 0.2,
           caution: &pulses ["A pulse frequency controller reports F060 or F061 if tr exceeds Fr/60.", "Ein Impulsfrequenzregler meldet F060 oder F061, wenn tr größer als Fr/60 ist."]},
         label: [Minimum on time tr1, Minimale Einschaltzeit tr1]}
      - {key: tr2, at: 0x002A, <<: *shortest, not_above: cy2, label: [Minimum on time tr2, Minimale Einschaltzeit tr2]}
      - key: hys1
        at: 0x002C
        label: [Hysteresis Hys1, Schaltdifferenz Hys1]
        <<: &hysteresis {type: float, min: !by {ph: 0, orp: 0, other: 0.001}, max: *span, max_from: *end, default: !by {ph: 0.3, orp: 80}}
      - {key: hys2, at: 0x002E, <<: *hysteresis, label: [Hysteresis Hys2, Schaltdifferenz Hys2]}
      - {key: hys3, at: 0x0030, <<: *hysteresis, label: [Hysteresis Hys3, Schaltdifferenz Hys3]}
      - {key: hys4, at: 0x0032, <<: *hysteresis, label: [Hysteresis Hys4, Schaltdifferenz Hys4]}
      - {key: hys5, at: 0x0034, <<: *hysteresis, label: [Hysteresis Hys5, Schaltdifferenz Hys5]}
      - {key: ond1, at: 0x0036, <<: &on {type: float, min: 0, max: 999.9, default: 1}, label: [On delay Ond1, Anzugsverzögerung Ond1]}
      - {key: ond2, at: 0x0038, <<: *on, label: [On delay Ond2, Anzugsverzögerung Ond2]}
      - {key: ond3, at: 0x003A, <<: *on, label: [On delay Ond3, Anzugsverzögerung Ond3]}
      - {key: ond4, at: 0x003C, <<: *on, label: [On delay Ond4, Anzugsverzögerung Ond4]}
      - {key: ond5, at: 0x003E, <<: *on, label: [On delay Ond5, Anzugsverzögerung Ond5]}
      - {key: ofd1, at: 0x0040, <<: &off {type: float, min: 0, max: 999.9, default: 0.2}, label: [Off delay Ofd1, Abfallverzögerung Ofd1]}
      - {key: ofd2, at: 0x0042, <<: *off, label: [Off delay Ofd2, Abfallverzögerung Ofd2]}
      - {key: ofd3, at: 0x0044, <<: *off, label: [Off delay Ofd3, Abfallverzögerung Ofd3]}
      - {key: ofd4, at: 0x0046, <<: *off, label: [Off delay Ofd4, Abfallverzögerung Ofd4]}
      - {key: ofd5, at: 0x0048, <<: *off, label: [Off delay Ofd5, Abfallverzögerung Ofd5]}
      - {key: fr1, at: 0x004A, type: float, caution: *pulses, min: 0, max: 150, default: 100, label: [Maximum pulse frequency Fr1, Maximale Impulsfrequenz Fr1]}
      - {key: fr2, at: 0x004C, type: float, caution: *pulses, min: 0, max: 150, default: 100, label: [Maximum pulse frequency Fr2, Maximale Impulsfrequenz Fr2]}
      - {key: cy1, at: 0x004E, type: float, min: 1, max: 999.9, default: 20, label: [Cycle time CY1, Periodendauer CY1]}
      - {key: cy2, at: 0x0050, type: float, min: 1, max: 999.9, default: 20, label: [Cycle time CY2, Periodendauer CY2]}
      - {key: working_point, at: 0x0052, type: float, min: 0, max: 100, default: 0, label: [Working point, Arbeitspunkt]}
      - {key: y1, at: 0x0054, type: float, min: 0, max: 100, default: 100, label: [Output limit Y1, Stellgradgrenze Y1]}
      - {key: y2, at: 0x0056, type: float, min: 0, max: 100, default: 100, label: [Output limit Y2, Stellgradgrenze Y2]}
      - {key: df, at: 0x0058, type: float, min: 0, max: 100, default: 0.6, label: [Filter constant dF, Filterkonstante dF]}
      - {key: tt, at: 0x005A, type: float, min: 15, max: 3000, default: 15,
         label: [Actuator time tt, Stellgliedlaufzeit tt]}

  - key: codes
    label: [Configuration codes, Konfigurationscodes]
    access: setting
    unconfirmed: ["Four digits, each a choice that only the operating manual explains", "Vier Ziffern; jede ist eine Auswahl, die nur die Betriebsanleitung erklärt"]
    parameters:
      - {key: c111, at: 0x0060, type: code, highest: !by {pure: "1132", other: "1112"}, default: !by {orp: "0010", pure: "0001", other: "1000"},
         label: [Configuration C111, Konfiguration C111]}
      - {key: c112, at: 0x0062, type: code, highest: !by {pure: "8801", other: "6611"}, default: "0000", label: [Configuration C112, Konfiguration C112]}
      # Its digits fit an address to 99 and six line settings, so a write could take the device off the line.
      - {key: c113, at: 0x0064, type: code, access: bus, highest: "9953", default: "0100", label: [Configuration C113, Konfiguration C113],
         unconfirmed: [It probably holds the address and the line settings, Enthält vermutlich Adresse und Leitungseinstellungen]}
      - {key: c114, only: [ph], at: 0x0066, type: code, highest: "0001", default: "0000", label: [Configuration C114, Konfiguration C114]}
      - {key: c211, at: 0x0068, type: code, highest: !by {pure: "6534", other: "3533"}, default: !by {ph: "2220", conductivity: "1120", other: "1100"},
         label: [Configuration C211, Konfiguration C211]}
      - {key: c212, at: 0x006A, type: code, highest: "3333", default: "0010", label: [Configuration C212, Konfiguration C212]}
      # The printed 7753 would rule out the factory value.
      - {key: c213, at: 0x006C, type: code, highest: !by {pure: B773, other: "8753"}, default: "8030", label: [Configuration C213, Konfiguration C213]}
      - {key: c214, at: 0x006E, type: code, highest: B777, default: "0011", label: [Configuration C214, Konfiguration C214]}
      - {key: c311, only: [conductivity, pure], at: 0x0070, type: code, highest: !by {pure: "9900", other: "5000"}, default: !by {pure: "5000", other: "0000"},
         label: [Configuration C311, Konfiguration C311]}
      - {key: c215, at: 0x0072, type: code, highest: "0111", default: "0000", label: [Configuration C215, Konfiguration C215]}
      - {key: access_code, at: 0x0076, type: code, access: secret, highest: "9999", default: "0000", label: [Access code CodE, Zugangscode CodE]}

  - key: configuration
    label: [Configuration level, Konfigurationsebene]
    access: setting
    parameters:
      - key: sil
        at: 0x0078
        label: ["Start of the input signal SiL (202550)", "Anfang des Eingangssignals SiL (202550)"]
        default: !by {ph: 600, orp: -1000, pure: 0}
        <<: &signal {type: float, optional: true, min: !by {ph: -1999, orp: -1999, other: 0}, max: !by {ph: 1999, orp: 1999, other: 9999}, max_from: *end}
      - {key: sih, at: 0x007A, <<: *signal, default: !by {ph: -600, orp: 1000}, label: ["End of the input signal SiH (202550)", "Ende des Eingangssignals SiH (202550)"]}
      - key: sol1
        at: 0x007C
        not_above: soh1
        label: [Start of value output 1 SoL1, Anfang Istwertausgang 1 SoL1]
        default: &start !by {ph: -1, orp: -1999, pure: 0}
        <<: &scale {type: float, unit: *unit, unit_from: *unit_from, min: *low, max: !by {ph: 14, other: 9999}, max_from: *end}
      - {key: soh1, at: 0x007E, <<: *scale, default: &stop !by {ph: 14, orp: 1999}, label: [End of value output 1 SoH1, Ende Istwertausgang 1 SoH1]}
      - {key: sol2, at: 0x0080, <<: *scale, not_above: soh2, default: *start, label: [Start of value output 2 SoL2, Anfang Istwertausgang 2 SoL2]}
      - {key: soh2, at: 0x0082, <<: *scale, default: *stop, label: [End of value output 2 SoH2, Ende Istwertausgang 2 SoH2]}
      - {key: spl, at: 0x0084, <<: *scale, not_above: sph, default: *start, label: [Lower set point limit SPL, Untere Sollwertgrenze SPL]}
      - {key: sph, at: 0x0086, <<: *scale, default: !by {ph: 14, orp: 9999}, label: [Upper set point limit SPH, Obere Sollwertgrenze SPH]}
      - key: range
        at: 0x0088
        type: float
        optional: !by {ph: true, orp: true}
        label: !by {ph: &only_202550 ["Range rAng (202550)", "Messbereich rAng (202550)"], orp: *only_202550, other: [Range rAng, Messbereich rAng]}
        default: !by {ph: 21, orp: 20, conductivity: 11, pure: 2}
        units: {20: mV, 21: pH, 22: "", 23: "", 24: "", 25: "", 26: "", 27: "", 28: "", 29: "", 30: ""}
        # The unit in use cannot be read, so each end is the larger of its two numbers.
        ends:
          <<: {1: 0.5, 3: 10, 4: 5, 5: 20, 6: 100, 7: 1000, 8: 5000, 9: 50, 10: 100, 11: 1000, 12: 5000, 13: 9999, 14: 9999, 15: 1000, 16: 5000, 17: 9999,
               18: 9999, 19: 9999, 20: 1999, 21: 16, 22: 9999, 23: 999.9, 24: 99.99, 25: 9.999, 26: 20, 27: 9999, 28: 999.9, 29: 99.99, 30: 9.999}
          2: !by {pure: 20, other: 2}
        texts:
          1: !by {conductivity: &r1 ["0.5 µS/cm, K = 0.01", "0,5 µS/cm, K = 0,01"], pure: *r1}
          2: !by {conductivity: ["2 µS/cm, K = 0.01", "2 µS/cm, K = 0,01"], pure: ["2 µS/cm or 20 MΩ·cm, K = 0.01", "2 µS/cm oder 20 MΩ·cm, K = 0,01"]}
          3: !by {conductivity: &r3 ["10 µS/cm, K = 0.01", "10 µS/cm, K = 0,01"], pure: *r3}
          4: !by {conductivity: &r4 ["5 µS/cm, K = 0.1", "5 µS/cm, K = 0,1"], pure: *r4}
          5: !by {conductivity: &r5 ["20 µS/cm, K = 0.1", "20 µS/cm, K = 0,1"], pure: *r5}
          <<: !by
            conductivity:
              6: ["100 µS/cm, K = 0.1", "100 µS/cm, K = 0,1"]
              7: ["1 mS/cm, K = 0.1", "1 mS/cm, K = 0,1"]
              8: ["5 mS/cm, K = 0.1", "5 mS/cm, K = 0,1"]
              9: "50 µS/cm, K = 1"
              10: "100 µS/cm, K = 1"
              11: "1 mS/cm, K = 1"
              12: "5 mS/cm, K = 1"
              13: "20 mS/cm, K = 1"
              14: "100 mS/cm, K = 1"
              15: "1 mS/cm, K = 3"
              16: "5 mS/cm, K = 3"
              17: "30 mS/cm, K = 3"
              18: "30 mS/cm, K = 10"
              19: "200 mS/cm, K = 10"
          20: ["0/4 to 20 mA: ORP", "0/4 bis 20 mA: Redox"]
          21: ["0/4 to 20 mA: pH", "0/4 bis 20 mA: pH"]
          22: ["0/4 to 20 mA: conductivity, no decimals", "0/4 bis 20 mA: Leitfähigkeit, ohne Nachkommastelle"]
          23: ["0/4 to 20 mA: conductivity, 1 decimal", "0/4 bis 20 mA: Leitfähigkeit, 1 Nachkommastelle"]
          24: ["0/4 to 20 mA: conductivity, 2 decimals", "0/4 bis 20 mA: Leitfähigkeit, 2 Nachkommastellen"]
          25: ["0/4 to 20 mA: conductivity, 3 decimals", "0/4 bis 20 mA: Leitfähigkeit, 3 Nachkommastellen"]
          26: ["0/4 to 20 mA: high-purity water", "0/4 bis 20 mA: Reinstwasser"]
          27: ["0/4 to 20 mA: universal, no decimals", "0/4 bis 20 mA: universell, ohne Nachkommastelle"]
          28: ["0/4 to 20 mA: universal, 1 decimal", "0/4 bis 20 mA: universell, 1 Nachkommastelle"]
          29: ["0/4 to 20 mA: universal, 2 decimals", "0/4 bis 20 mA: universell, 2 Nachkommastellen"]
          30: ["0/4 to 20 mA: universal, 3 decimals", "0/4 bis 20 mA: universell, 3 Nachkommastellen"]
      - {key: slope, only: [ph], at: 0x008A, type: float, possible: [10, 110], usual: [75, 110], access: calibration, unit: "%", default: 100, label: [Slope SLoP, Steilheit SLoP]}
      - {key: zero, only: [ph, orp], at: 0x008C, type: float, possible: !by {ph: [-2, 16], orp: [-199.9, 199.9]}, usual: !by {ph: [5, 9]}, access: calibration, unit: *unit,
         default: !by {ph: 7, orp: 0}, label: [Zero point nuLL, Nullpunkt nuLL]}
      - {key: cell, only: [conductivity, pure], at: 0x008A, type: float, possible: [80, 120], access: calibration, unit: "%", default: 100,
         label: [Relative cell constant CELL, Relative Zellenkonstante CELL]}
      - {key: alph, only: [conductivity, pure], at: 0x008C, type: float, min: 0, max: !by {pure: 20, other: 5.5}, default: 2.3, unconfirmed: *no_unit,
         label: [Temperature coefficient ALPH, Temperaturkoeffizient ALPH]}
      - {key: loff, only: [conductivity, pure], at: 0x008E, type: float, min: 0, max: 99.99, default: 0.5, unconfirmed: *no_unit, label: [Parameter LOFF, Einstellung LOFF]}
      - {key: offs, at: 0x0090, type: float, min: -199.9, max: 199.9, usual: [-100, 100], default: 0, unconfirmed: *no_unit, label: [Offset OFFS, Korrekturwert OFFS]}

  - key: states
    label: [Device status, Gerätestatus]
    poll: live
    parameters:
      - {key: output_states, at: 0x0200, type: bits, label: [Outputs and binary functions, Ausgänge und Binärfunktionen],
         unconfirmed: &inferred [The positions of the bits are inferred from a damaged drawing, Die Bitpositionen sind aus einer beschädigten Zeichnung erschlossen]}
      - {key: output_1, at: 0x0200, type: bool, bit: 0, texts: &output {0: ["On", Ein], 1: ["Off", Aus]}, label: [Output 1, Ausgang 1]}
      - {key: output_2, at: 0x0200, type: bool, bit: 1, texts: *output, label: [Output 2, Ausgang 2]}
      - {key: output_3, at: 0x0200, type: bool, bit: 2, texts: *output, label: [Output 3, Ausgang 3]}
      - {key: output_4, at: 0x0200, type: bool, bit: 3, texts: *output, label: [Output 4, Ausgang 4]}
      - {key: output_5, at: 0x0200, type: bool, bit: 4, texts: *output, label: [Output 5, Ausgang 5]}
      - {key: binary_input_1, at: 0x0200, type: bool, bit: 5, texts: &contact {0: [Open, Offen], 1: [Closed, Geschlossen]}, label: [Binary input 1, Binäreingang 1]}
      - {key: binary_input_2, at: 0x0200, type: bool, bit: 6, texts: *contact, label: [Binary input 2, Binäreingang 2]}
      - {key: kind, at: 0x0200, type: u16, mask: 0x0300, label: [Measured quantity, Messgröße],
         texts: {0: [ORP, Redox], 1: pH, 2: [Conductivity, Leitfähigkeit], 3: [High-purity water, Reinstwasser]}}
      - {key: operating_state, at: 0x0201, type: bits, label: [Operating state, Betriebszustand], unconfirmed: *inferred}
      - {key: indicator, at: 0x0201, type: bool, bit: 3, label: [Universal indicator, Universal-Anzeigegerät]}
      - {key: controller_output_1, at: 0x0201, type: bool, bit: 10, texts: &active {0: [Inactive, Inaktiv], 1: [Active, Aktiv]}, label: [Controller output 1, Reglerausgang 1]}
      - {key: controller_output_2, at: 0x0201, type: bool, bit: 11, texts: *active, label: [Controller output 2, Reglerausgang 2]}

  # The NE 107 categories are ours: the device has none. The upper half of the error code is always
  # 0, so its two registers are read as one word, whichever comes first.
  - key: errors
    label: [Errors, Fehler]
    poll: live
    parameters:
      - {key: error_code, at: 0x0108, registers: 2, type: bits, label: [Error code, Fehlercode], unconfirmed: *inferred}
      - {key: alarm_tolerance, <<: &error {at: 0x0108, registers: 2, type: bool}, bit: 0, alarm: S, code: 10,
         label: ["F010: alarm tolerance has run out", "F010: Alarmtoleranz abgelaufen"],
         remedy: ["The value has stayed away from its set point for too long. Check the dosing and the chemical's supply.",
                  "Der Istwert weicht zu lange vom Sollwert ab. Prüfen Sie Dosierung und Chemikalienvorrat."]}
      - {key: electrode_monitoring, only: [ph], <<: *error, bit: 1, alarm: F, code: 11, label: ["F011: electrode monitoring", "F011: Elektrodenüberwachung"],
         remedy: [Check the electrode and its cable., Prüfen Sie die Elektrode und ihr Kabel.]}
      - {key: below_range, <<: *error, bit: 4, alarm: F, code: 22, label: ["F022: below the measuring range", "F022: Messbereich unterschritten"],
         remedy: &sensor ["Check the sensor, its cable and the measuring range.", "Prüfen Sie Sensor, Kabel und Messbereich."]}
      - {key: above_range, <<: *error, bit: 5, alarm: F, code: 23, label: ["F023: above the measuring range", "F023: Messbereich überschritten"], remedy: *sensor}
      - {key: temperature_range, <<: *error, bit: 6, alarm: F, code: 24, label: ["F024: temperature outside -50 to 250 °C", "F024: Temperatur außerhalb -50 bis 250 °C"],
         remedy: &probe [Check the temperature probe and its cable., Prüfen Sie den Temperaturfühler und sein Kabel.]}
      - {key: compensation_error, <<: *error, bit: 7, alarm: S, code: 26, label: ["F026: error in the temperature compensation", "F026: Fehler der Temperaturkompensation"], remedy: *probe}
      - {key: output_below, <<: *error, bit: 8, alarm: S, code: 30, label: ["F030: value output below SoL", "F030: Istwertausgang unter SoL"],
         remedy: &scaling ["Check the process, or widen the output's scaling.", "Prüfen Sie den Prozess, oder erweitern Sie die Skalierung des Ausgangs."]}
      - {key: output_above, <<: *error, bit: 9, alarm: S, code: 31, label: ["F031: value output above SoH", "F031: Istwertausgang über SoH"], remedy: *scaling}
      - {key: scaling_error, <<: *error, bit: 10, alarm: M, code: 50, label: ["F050: SoL is greater than SoH", "F050: SoL ist größer als SoH"],
         remedy: [Correct the output's scaling., Korrigieren Sie die Skalierung des Ausgangs.]}
      - {key: setpoint_error, <<: *error, bit: 11, alarm: M, code: 53, label: ["F053: wrong combination of set points", "F053: Sollwertkombination falsch"],
         remedy: [Correct the set points., Korrigieren Sie die Sollwerte.]}
      - {key: timing_error_1, <<: *error, bit: 13, alarm: M, code: 60, label: ["F060: tr1 exceeds CY1 or Fr1/60", "F060: tr1 größer als CY1 oder Fr1/60"],
         remedy: [Shorten tr1., Verkürzen Sie tr1.]}
      - {key: timing_error_2, <<: *error, bit: 14, alarm: M, code: 61, label: ["F061: tr2 exceeds CY2 or Fr2/60", "F061: tr2 größer als CY2 oder Fr2/60"],
         remedy: [Shorten tr2., Verkürzen Sie tr2.]}
      - {key: calibration_error, <<: *error, bit: 15, alarm: M, label: ["Err: faulty calibration", "Err: Kalibrierung fehlerhaft"],
         remedy: [Repeat the calibration on the device., Wiederholen Sie die Kalibrierung am Gerät.]}
      - {key: other_errors, at: 0x0108, registers: 2, type: bits, mask: !by {ph: 0x100C, other: 0x100E}, alarm: F, label: [Other error bits, Weitere Fehlerbits],
         unconfirmed: [The manual does not explain the bits, Die Anleitung erklärt die Bits nicht], remedy: [Look at the device's display., Prüfen Sie die Anzeige am Gerät.]}
      - {key: over_range_1, at: 0x0201, type: bool, bit: 8, alarm: F, label: [Input 1 over range, Messbereichsüberschreitung Eingang 1], remedy: *sensor}
      - {key: over_range_2, at: 0x0201, type: bool, bit: 9, alarm: F, label: [Input 2 over range, Messbereichsüberschreitung Eingang 2], remedy: *probe}
      - {key: calibration_mode, at: 0x0201, type: bool, bit: 0, alarm: C, label: [Calibration mode, Kalibriermodus],
         remedy: &leave [End it on the device when the work is done., Nach Abschluss der Arbeiten am Gerät beenden.]}
      - {key: manual_mode, at: 0x0201, type: bool, bit: 1, alarm: C, label: [Manual mode, Handbetrieb], remedy: *leave}
      - {key: hold, at: 0x0201, type: bool, bit: 2, alarm: C, label: [Hold mode, Hold-Betrieb], remedy: *leave}
      - {key: electrode_calibration, at: 0x0201, type: bool, bit: 15, alarm: C, label: [Electrode calibration, Kalibrierung der Elektrode], remedy: *leave}

  - key: nameplate
    label: [Nameplate, Typenschild]
    poll: once
    parameters:
      - {key: device_name, at: 0x0301, type: text, bytes: 10, label: [Device name, Gerätename]}
      - {key: software_version, at: 0x0306, type: text, bytes: 12, label: [Software version, Softwareversion]}
      - {key: vdn_number, at: 0x030C, type: text, bytes: 14, label: [VdN number, VdN-Nummer]}
