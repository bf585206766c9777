# Kobold APM-1 and ACM-1, one model for each main input. Addresses are those on the wire.
# The manual gives no ranges and no factory values: those under `possible` and `usual` are ours.
# docs/unconfirmed.md lists what else it leaves open.
format: 1
models: [ph, conductive, inductive, signal]
id: !by {ph: kobold-apm1, conductive: kobold-acm1, inductive: kobold-acm1-inductive, signal: kobold-standard-signal}
name: !by
  ph: [Kobold APM-1 (pH/ORP), Kobold APM-1 (pH/Redox)]
  conductive: [Kobold ACM-1 (conductive), Kobold ACM-1 (konduktiv)]
  inductive: [Kobold ACM-1 (inductive), Kobold ACM-1 (induktiv)]
  signal: [Kobold APM-1/ACM-1 (standard signal), Kobold APM-1/ACM-1 (Normsignal)]
family: !by {ph: kobold-ph, conductive: kobold-cell, inductive: kobold-cell, signal: kobold-signal}

line:
  baud: 9600
  format: 8N1
  address: 1
  highest_address: 254
  bauds: [9600, 19200, 38400]
  formats: [8N1, 8E1, 8O1, 8N2, 8E2, 8O2]
  timeout_ms: 300
  silence_ms: 5
  lead_ms: 5

byte_order: {floats: CDAB, longs: ABCD}

after_write: ["Unless “EEPROM beschreiben” is on in the device's menu, it loses written values at power-off. That item is off at the factory, and cannot be read over the bus.",
              "Ist „EEPROM beschreiben“ im Menü des Geräts aus, verliert es geschriebene Werte beim Ausschalten. Ab Werk ist der Menüpunkt ausgeschaltet, und über den Bus ist er nicht lesbar."]

# It has no name register.
recognise:
  - {key: main_unit, is: &codes [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 50, 51, 52]}
  - {key: uncompensated_unit, is: *codes}
  - {key: flow_unit, is: *codes}
hints: !by
  ph: [{key: main_unit, is: [9, 10, 14, 18]}, {key: electrode_type, is: [0, 1, 2, 3, 4]}]
  conductive: [{key: main_unit, is: &conductivity [7, 8, 9, 15, 16, 17, 18, 50]}, {key: conductivity_mode, is: [0, 1, 2, 3]}]
  inductive: [{key: main_unit, is: *conductivity}, {key: cell_constant_1, is_not: []}]
  signal: [{key: input_mode, is: [1, 2, 3, 4, 5, 6, 7, 8]}, {key: input_signal, is: [1, 2, 3, 4, 5, 6, 7, 8, 9]}]

tiles: [main, temperature, controller1_output, controller2_output]
values: [main, uncompensated, temperature, controller1_setpoint_1, controller2_setpoint_1, controller1_output, controller2_output,
         binary_inputs, binary_outputs, error_status]

cards:
  - title: [Set points in use, Aktuelle Sollwerte]
    show: [controller1_setpoint_1, controller1_setpoint_2, controller2_setpoint_1, controller2_setpoint_2]
  - {title: [Relays, Relais], show: [relay#]}
  - {title: [Binary inputs, Binäreingänge], show: [binary_input#]}
  - {title: [Limit switches and logic, Grenzwertschalter und Logik], show: [limit_switch#, logic#]}
  - {title: [Analog outputs, Analogausgänge], show: [analog_output#]}
  - {title: ["Optional input #", "Optionseingang #"], repeat: 3, show: [option#, option#_uncompensated], only_if: {key: option#_mode, is_not: [0]}}
  - {title: [Flow, Durchfluss], repeat: 2, show: [flow, partial_volume, total_volume, frequency], only_if: {key: binary_input#_function, is: [9]}}
  - {page: diagnostics, title: [Status words, Statuswörter], show: [error_status, binary_outputs, binary_inputs]}
  - {page: service, title: [Analog outputs, Analogausgänge], show: [analog_output#]}
  - {page: service, title: [Relays, Relais], show: [relay#]}

groups:
  - key: process
    label: [Process values, Prozesswerte]
    poll: live
    parameters:
      - {key: main, at: 0x50, <<: &value {type: float, digits: 4}, unit_from: main_unit, uncertain_if: [main_under_range, main_over_range, main_compensation_error],
         label: [Main value, Hauptwert]}
      - {key: uncompensated, at: 0x52, <<: *value, unit_from: uncompensated_unit, uncertain_if: [main_under_range, main_over_range],
         label: [Uncompensated main value, Unkompensierter Hauptwert]}
      - {key: option1, at: 0x54, <<: *value, unit_from: option1_value_unit, uncertain_if: [option1_out_of_range, option1_compensation_error], label: [Optional input 1, Optionseingang 1]}
      - {key: option1_uncompensated, at: 0x56, <<: *value, unit_from: option1_uncompensated_unit, uncertain_if: option1_out_of_range,
         label: ["Optional input 1, uncompensated", "Optionseingang 1, unkompensiert"]}
      - {key: option2, at: 0x58, <<: *value, unit_from: option2_value_unit, uncertain_if: [option2_out_of_range, option2_compensation_error], label: [Optional input 2, Optionseingang 2]}
      - {key: option2_uncompensated, at: 0x5A, <<: *value, unit_from: option2_uncompensated_unit, uncertain_if: option2_out_of_range,
         label: ["Optional input 2, uncompensated", "Optionseingang 2, unkompensiert"]}
      - {key: option3, at: 0x5C, <<: *value, unit_from: option3_value_unit, uncertain_if: [option3_out_of_range, option3_compensation_error], label: [Optional input 3, Optionseingang 3]}
      - {key: option3_uncompensated, at: 0x5E, <<: *value, unit_from: option3_uncompensated_unit, uncertain_if: option3_out_of_range,
         label: ["Optional input 3, uncompensated", "Optionseingang 3, unkompensiert"]}
      - {key: temperature, at: 0x60, type: float, unit: °C, decimals: 1, uncertain_if: &probe [temperature_under_range, temperature_over_range], label: [Temperature, Temperatur]}
      - {key: temperature_f, at: 0x62, type: float, unit: °F, decimals: 1, uncertain_if: *probe, label: [Temperature in °F, Temperatur in °F]}
      - {key: difference, at: 0x64, <<: *value, label: [Differential signal, Differenzsignal], unconfirmed: &no_unit [The manual gives no unit, Die Anleitung nennt keine Einheit]}
      - {key: frequency, at: 0x66, <<: *value, label: [Frequency at the binary input, Frequenz am Binäreingang], unconfirmed: *no_unit}
      - {key: flow, at: 0x68, <<: *value, unit_from: flow_unit, label: [Flow, Durchfluss]}
      - {key: partial_volume, at: 0x6A, <<: *value, unit_from: volume_unit, label: [Partial volume, Teilmenge]}
      - {key: total_volume, at: 0x6C, <<: *value, unit_from: volume_unit, label: [Total volume, Gesamtmenge]}
      - {key: controller1_setpoint_1, at: 0x6E, <<: *value, unit_from: controller1_unit, label: ["Controller 1, set point 1", "Regler 1, Sollwert 1"]}
      - {key: controller1_setpoint_2, at: 0x70, <<: *value, unit_from: controller1_unit, label: ["Controller 1, set point 2", "Regler 1, Sollwert 2"]}
      - {key: controller2_setpoint_1, at: 0x72, <<: *value, unit_from: controller2_unit, label: ["Controller 2, set point 1", "Regler 2, Sollwert 1"]}
      - {key: controller2_setpoint_2, at: 0x74, <<: *value, unit_from: controller2_unit, label: ["Controller 2, set point 2", "Regler 2, Sollwert 2"]}
      - {key: math1, at: 0x76, <<: *value, label: [Maths channel 1, Mathematikkanal 1], unconfirmed: *no_unit}
      - {key: math2, at: 0x78, <<: *value, label: [Maths channel 2, Mathematikkanal 2], unconfirmed: *no_unit}
      - {key: controller1_output, at: 0x9F, type: float, unit: "%", decimals: 1, label: [Output of controller 1, Stellgrad Regler 1]}
      - {key: controller2_output, at: 0xA1, type: float, unit: "%", decimals: 1, label: [Output of controller 2, Stellgrad Regler 2]}
      - {key: analog_output1, at: 0xA3, <<: *value, label: [Analog output 1, Analogausgang 1], unconfirmed: *no_unit}
      - {key: analog_output2, at: 0xA5, <<: *value, label: [Analog output 2, Analogausgang 2], unconfirmed: *no_unit}
      - {key: analog_output3, at: 0xA7, <<: *value, label: [Analog output 3, Analogausgang 3], unconfirmed: *no_unit}
      - {key: active_range, at: 0xAB, type: u16, label: [Conductivity range in use, Aktiver Leitfähigkeitsmessbereich],
         texts: {0: [Range 1, Messbereich 1], 1: [Range 2, Messbereich 2]}}

  - key: units
    label: [Units in use, Aktuelle Einheiten]
    poll: live
    parameters:
      - key: main_unit
        at: 0x7A
        label: [Unit of the main value, Einheit des Hauptwerts]
        <<: &unit
          type: u16
          texts: {0: °C, 1: °F, 2: s, 3: mA, 4: V, 5: d, 6: "%/K", 7: µS/cm, 8: mS/cm, 9: "%", 10: mV, 11: s, 12: min, 13: h, 14: pH, 15: Ω, 16: kΩ, 17: MΩ,
                  18: ppm, 19: l/min, 20: l/s, 21: l/min, 22: l/h, 23: m³/min, 24: m³/h, 25: gal/s, 26: gal/min, 27: gal/h, 28: l, 29: m³, 30: gal, 31: Hz, 32: mg/l,
                  50: [(own unit), (eigene Einheit)], 51: [(unit of maths 1), (Einheit Mathe 1)], 52: [(unit of maths 2), (Einheit Mathe 2)]}
      - {key: uncompensated_unit, at: 0x7B, <<: *unit, label: [Unit of the uncompensated main value, Einheit des unkompensierten Hauptwerts]}
      - {key: option1_value_unit, at: 0x7C, <<: *unit, label: [Unit of optional input 1, Einheit von Optionseingang 1]}
      - {key: option1_uncompensated_unit, at: 0x7D, <<: *unit, label: ["Unit of optional input 1, uncompensated", "Einheit von Optionseingang 1, unkompensiert"]}
      - {key: option2_value_unit, at: 0x7E, <<: *unit, label: [Unit of optional input 2, Einheit von Optionseingang 2]}
      - {key: option2_uncompensated_unit, at: 0x7F, <<: *unit, label: ["Unit of optional input 2, uncompensated", "Einheit von Optionseingang 2, unkompensiert"]}
      - {key: option3_value_unit, at: 0x80, <<: *unit, label: [Unit of optional input 3, Einheit von Optionseingang 3]}
      - {key: option3_uncompensated_unit, at: 0x81, <<: *unit, label: ["Unit of optional input 3, uncompensated", "Einheit von Optionseingang 3, unkompensiert"]}
      - {key: controller1_unit, at: 0x82, <<: *unit, label: [Unit of controller 1, Einheit von Regler 1]}
      - {key: controller2_unit, at: 0x83, <<: *unit, label: [Unit of controller 2, Einheit von Regler 2]}
      - {key: flow_unit, at: 0x84, <<: *unit, label: [Unit of the flow, Einheit des Durchflusses]}
      - {key: volume_unit, at: 0x85, <<: *unit, label: [Unit of the volume counters, Einheit der Mengenzähler]}

  - key: states
    label: [Switching states, Schaltzustände]
    poll: live
    parameters:
      - {key: binary_inputs, at: 0xA9, type: bits, label: [Binary inputs, Binäreingänge]}
      - {key: binary_input1, at: 0xA9, bit: 0, <<: &state {type: bool, texts: &onoff {0: &off ["Off", Aus], 1: &on ["On", Ein]}}, label: [Binary input 1, Binäreingang 1]}
      - {key: binary_input2, at: 0xA9, bit: 1, <<: *state, label: [Binary input 2, Binäreingang 2]}
      - {key: binary_outputs, at: 0xAA, type: bits, label: [Binary outputs, Binärausgänge]}
      - {key: relay1, at: 0xAA, bit: 0, <<: *state, label: [Relay 1, Relais 1]}
      - {key: relay2, at: 0xAA, bit: 1, <<: *state, label: [Relay 2, Relais 2]}
      - {key: relay3, at: 0xAA, bit: 2, <<: *state, label: [Relay 3, Relais 3]}
      - {key: relay4, at: 0xAA, bit: 3, <<: *state, label: [Relay 4, Relais 4]}
      - {key: relay5, at: 0xAA, bit: 4, <<: *state, label: [Relay 5, Relais 5]}
      - {key: relay6, at: 0xAA, bit: 5, <<: *state, label: [Relay 6, Relais 6]}
      - {key: relay7, at: 0xAA, bit: 6, <<: *state, label: [Relay 7, Relais 7]}
      - {key: relay8, at: 0xAA, bit: 7, <<: *state, label: [Relay 8, Relais 8]}
      - {key: limit_switch1, at: 0xAA, bit: 8, <<: *state, label: &switch1 [Limit switch 1, Grenzwertschalter 1]}
      - {key: limit_switch2, at: 0xAA, bit: 9, <<: *state, label: &switch2 [Limit switch 2, Grenzwertschalter 2]}
      - {key: limit_switch3, at: 0xAA, bit: 10, <<: *state, label: &switch3 [Limit switch 3, Grenzwertschalter 3]}
      - {key: limit_switch4, at: 0xAA, bit: 11, <<: *state, label: &switch4 [Limit switch 4, Grenzwertschalter 4]}
      - {key: logic1, at: 0xAA, bit: 14, <<: *state, label: &logic1 [Logic channel 1, Logikkanal 1]}
      - {key: logic2, at: 0xAA, bit: 15, <<: *state, label: &logic2 [Logic channel 2, Logikkanal 2]}

  # The NE 107 categories are ours: the device has none.
  - key: errors
    label: [Errors, Fehler]
    poll: live
    parameters:
      - {key: error_status, at: 0xAE, type: bits, label: [Error status, Fehlerstatus]}
      - {key: main_under_range, <<: &error {at: 0xAE, type: bool}, bit: 0, alarm: F, label: [Main value under range, Hauptwert unter dem Messbereich],
         remedy: &sensor ["Check the sensor, its cable and the measuring range.", "Prüfen Sie Sensor, Kabel und Messbereich."]}
      - {key: main_over_range, <<: *error, bit: 1, alarm: F, label: [Main value over range, Hauptwert über dem Messbereich], remedy: *sensor}
      - {key: temperature_under_range, <<: *error, bit: 2, alarm: F, label: [Temperature under range, Temperatur unter dem Messbereich],
         remedy: &check_probe [Check the temperature probe and its cable., Prüfen Sie den Temperaturfühler und sein Kabel.]}
      - {key: temperature_over_range, <<: *error, bit: 3, alarm: F, label: [Temperature over range, Temperatur über dem Messbereich], remedy: *check_probe}
      - {key: main_compensation_error, <<: *error, bit: 4, alarm: S, label: [Main value outside the compensation range, Hauptwert außerhalb des Kompensationsbereichs],
         remedy: &compensation [Check the temperature and the kind of compensation., Prüfen Sie die Temperatur und die Kompensationsart.]}
      - {key: reference_impedance, <<: *error, bit: 5, alarm: M, label: [Impedance of the reference electrode too high, Impedanz der Bezugselektrode zu hoch],
         remedy: ["Clean the diaphragm, or replace the electrode.", "Reinigen Sie das Diaphragma, oder ersetzen Sie die Elektrode."]}
      - {key: glass_impedance_6, <<: *error, bit: 6, alarm: F, label: ["Impedance of the glass electrode too high (bit 6)", "Impedanz der Glaselektrode zu hoch (Bit 6)"],
         unconfirmed: &twice [The manual gives bits 6 and 7 the same text, Die Anleitung nennt für Bit 6 und 7 denselben Text],
         remedy: &glass ["Check the electrode and its cable. The manual gives bits 6 and 7 the same text: one may mean too low.",
                         "Prüfen Sie die Elektrode und ihr Kabel. Die Anleitung nennt für Bit 6 und 7 denselben Text: Eines kann „zu niedrig“ bedeuten."]}
      - {key: glass_impedance_7, <<: *error, bit: 7, alarm: F, label: ["Impedance of the glass electrode too high (bit 7)", "Impedanz der Glaselektrode zu hoch (Bit 7)"],
         unconfirmed: *twice, remedy: *glass}
      - {key: option1_out_of_range, <<: *error, bit: 8, alarm: F, label: [Optional input 1 out of range, Optionseingang 1 außerhalb des Messbereichs], remedy: *sensor}
      - {key: option1_compensation_error, <<: *error, bit: 9, alarm: S, remedy: *compensation,
         label: [Optional input 1 outside the compensation range, Optionseingang 1 außerhalb des Kompensationsbereichs]}
      - {key: option2_out_of_range, <<: *error, bit: 10, alarm: F, label: [Optional input 2 out of range, Optionseingang 2 außerhalb des Messbereichs], remedy: *sensor}
      - {key: option2_compensation_error, <<: *error, bit: 11, alarm: S, remedy: *compensation,
         label: [Optional input 2 outside the compensation range, Optionseingang 2 außerhalb des Kompensationsbereichs]}
      - {key: option3_out_of_range, <<: *error, bit: 12, alarm: F, label: [Optional input 3 out of range, Optionseingang 3 außerhalb des Messbereichs], remedy: *sensor}
      - {key: option3_compensation_error, <<: *error, bit: 13, alarm: S, remedy: *compensation,
         label: [Optional input 3 outside the compensation range, Optionseingang 3 außerhalb des Kompensationsbereichs]}
      - {key: other_errors, at: 0xAE, type: bits, mask: 0xC000, alarm: F, label: [Other error bits, Weitere Fehlerbits],
         unconfirmed: [The manual does not explain the bits, Die Anleitung erklärt die Bits nicht], remedy: [Look at the device's display., Prüfen Sie die Anzeige am Gerät.]}

  - key: main_input
    label: [Main input, Haupteingang]
    access: setting
    caution: &interdependent
      - Many settings of an input depend on each other, and the device checks none. A combination that its menu does not allow can falsify the measurement and upset the controller.
      - Viele Einstellungen eines Eingangs hängen voneinander ab, und das Gerät prüft keine. Eine Kombination, die sein Menü nicht zulässt, kann die Messung verfälschen und den Regler stören.
    parameters:
      - {key: calibration_timer, at: 0x100, type: u32, drifts: true, caution: "", access: counter, label: [Calibration timer, Kalibriertimer], unconfirmed: *no_unit}
      - {key: calibration_interval, at: 0x102, type: u16, caution: "", label: [Calibration interval, Kalibrierintervall], unconfirmed: *no_unit}
      - {key: mains_frequency, at: 0x103, type: u16, label: [Mains frequency, Netzfrequenz], texts: {0: 50 Hz, 1: 60 Hz}}
      - key: difference_mode
        at: 0x104
        type: u16
        label: [Differential signal, Differenzbildung]
        texts: {0: [None, Keine Berechnung], 1: [Main value − optional input 1, Hauptwert − Optionseingang 1],
                2: [Main value − optional input 2, Hauptwert − Optionseingang 2], 3: [Main value − optional input 3, Hauptwert − Optionseingang 3],
                4: [Optional input 1 − main value, Optionseingang 1 − Hauptwert], 5: [Optional input 2 − main value, Optionseingang 2 − Hauptwert],
                6: [Optional input 3 − main value, Optionseingang 3 − Hauptwert]}
      - key: compensation_source
        at: 0x105
        type: u16
        label: [Source of the compensation, Kompensationsquelle]
        texts: &sources {0: [Manual temperature, Manuelle Temperatur], 1: &temperature_input [Temperature input, Temperatureingang],
                         2: &option1 [Optional input 1, Optionseingang 1], 3: &option2 [Optional input 2, Optionseingang 2], 4: &option3 [Optional input 3, Optionseingang 3]}

  - key: ph_input
    only: [ph]
    label: [pH input, pH-Eingang]
    caution: *interdependent
    access: setting
    parameters:
      - {key: slope_alkaline, at: 0x160, type: float, access: calibration, <<: &slope {possible: [10, 150], usual: [75, 110]},
         label: [Slope in the alkaline range, Steilheit im alkalischen Bereich], unconfirmed: *no_unit}
      - {key: slope_acid, at: 0x162, type: float, access: calibration, <<: *slope, label: [Slope in the acid range, Steilheit im sauren Bereich], unconfirmed: *no_unit}
      - {key: zero, at: 0x164, type: float, access: calibration, possible: [-2, 16], usual: [5, 9],
         except: [{when: {key: electrode_type, is: [2, 3]}, possible: [-1500, 1500]}, {when: {key: electrode_type, is: [1, 4]}, possible: [-2, 16]}],
         label: &zero [Zero point, Nullpunkt], unconfirmed: *no_unit}
      - {key: electrode_type, at: 0x166, type: u16, label: [Type of electrode, Elektrodenart],
         texts: {0: [Standard pH, Standard-pH], 1: [Antimony, Antimon], 2: [ORP, Redox], 3: [Ammonia, Ammoniak], 4: [ISFET pH with adapter, ISFET-pH mit Adapter]}}
      - {key: orp_unit, at: 0x167, type: u16, label: [ORP unit, Redox-Einheit], texts: {0: mV, 1: "%"}}
      - {key: filter_time, at: 0x168, <<: &filter {type: float, min: 0, label: [Filter time constant, Filterzeitkonstante], unconfirmed: *no_unit}}
      - {key: reference_monitoring, at: 0x16A, type: u16, texts: *onoff, label: [Monitoring of the reference electrode, Überwachung der Bezugselektrode]}
      - {key: glass_monitoring, at: 0x16B, type: u16, label: [Monitoring of the glass electrode, Überwachung der Glaselektrode],
         texts: {0: *off, 1: [Lowest impedance, Minimale Impedanz], 2: [Highest impedance, Maximale Impedanz], 3: [Lowest and highest impedance, Minimale und maximale Impedanz]}}
      - {key: reference_impedance_limit, at: 0x16C, type: u16, label: [Maximum impedance of the reference electrode, Maximale Impedanz der Bezugselektrode], unconfirmed: *no_unit}

  - key: cell
    only: [conductive, inductive]
    label: [Measuring cell, Messzelle]
    caution: *interdependent
    access: setting
    unconfirmed: *no_unit
    parameters:
      - {key: cell_constant_1, at: 0x180, type: float, possible: [10, 1000], usual: [80, 120], min: 0, access: calibration, label: ["Relative cell constant, range 1", "Relative Zellenkonstante, Messbereich 1"]}
      - {key: cell_constant_2, at: 0x182, type: float, possible: [10, 1000], usual: [80, 120], min: 0, access: calibration, label: ["Relative cell constant, range 2", "Relative Zellenkonstante, Messbereich 2"]}
      - {key: temperature_coefficient_1, at: 0x184, type: float, possible: [0, 20], usual: [0, 5.5], label: ["Temperature coefficient, range 1", "Temperaturkoeffizient, Messbereich 1"]}
      - {key: temperature_coefficient_2, at: 0x186, type: float, possible: [0, 20], usual: [0, 5.5], label: ["Temperature coefficient, range 2", "Temperaturkoeffizient, Messbereich 2"]}

  - key: conductive_input
    only: [conductive]
    label: [Conductive input, Konduktiver Eingang]
    caution: *interdependent
    access: setting
    parameters:
      - {key: conductivity_mode, at: 0x1A0, type: u16, label: &mode [Operating mode, Betriebsart],
         texts: {0: &conductivity_text [Conductivity, Leitfähigkeit], 1: TDS, 2: &linear [Linear scaling, Lineare Skalierung], 3: [Linearisation by table, Tabellenlinearisierung]}}
      - {key: conductivity_unit, at: 0x1A1, type: u16, label: &unit_label [Unit, Einheit],
         texts: {0: µS/cm, 1: mS/cm, 2: kΩ·cm, 3: MΩ·cm, 4: &own_unit [Own unit, Kundenspezifische Einheit], 5: ppm}}
      - {key: conductivity_decimals, at: 0x1A2, <<: &decimals {type: u16, label: [Decimals on the display, Nachkommastellen der Anzeige]}}
      - {key: cell_wiring, at: 0x1A7, type: u16, label: [Wiring of the cell, Anschluss der Zelle], texts: {0: &two [2-wire, 2-Leiter], 1: &four [4-wire, 4-Leiter]}}
      - {key: nominal_cell_constant, at: 0x1A8, type: u16, label: [Cell constant, Zellenkonstante],
         texts: {0: [K = 0.01, "K = 0,01"], 1: [K = 0.1, "K = 0,1"], 2: [K = 0.5, "K = 0,5"], 3: K = 1, 4: K = 3, 5: K = 10}}
      - {key: offset_1, at: 0x1A9, type: float, possible: [-100000, 100000], usual: [-1000, 1000], label: ["Offset, range 1", "Offset, Messbereich 1"], unconfirmed: *no_unit}
      - {key: offset_2, at: 0x1AB, type: float, possible: [-100000, 100000], usual: [-1000, 1000], label: ["Offset, range 2", "Offset, Messbereich 2"], unconfirmed: *no_unit}
      - key: compensation
        at: 0x1AD
        type: u16
        label: ["Kind of compensation, range 1", "Kompensationsart, Messbereich 1"]
        texts: {0: &none [None, Keine], 1: Linear, 2: &natural [Natural water, Natürliche Wässer], 3: &neutral [ASTM neutral impurities, ASTM neutrale Verunreinigung],
                4: &acid [ASTM acid impurities, ASTM saure Verunreinigung], 5: &alkaline [ASTM alkaline impurities, ASTM alkalische Verunreinigung]}
      - {key: reference_temperature, at: 0x1AF, <<: &reference {type: float, unit: °C, possible: [-50, 250], usual: [15, 30], label: [Reference temperature, Bezugstemperatur]}}
      - {key: tds_factor, at: 0x1B1, type: float, min: 0, label: [TDS factor, TDS-Faktor]}
      - {key: filter_time, at: 0x1B3, <<: *filter}
      - {key: fouling_detection, at: 0x1B5, type: u16, texts: *onoff, label: [Detection of fouling, Verschmutzungserkennung]}
      - {key: break_detection, at: 0x1B6, type: u16, texts: *onoff, label: [Detection of a broken cable, Leitungsbrucherkennung]}

  - key: input
    only: [signal]
    label: [Standard signal input, Normsignaleingang]
    caution: *interdependent
    access: setting
    base: 0x200
    parameters: &analog_input
      - {key: $_cell_constant, at: 0x00, type: float, possible: [10, 1000], usual: [80, 120], min: 0, access: calibration, label: [Relative cell constant, Relative Zellenkonstante], unconfirmed: *no_unit}
      - {key: $_zero, at: 0x02, type: float, access: calibration, possible: [-9999, 9999], except: [{when: {key: $_mode, is: [3]}, possible: [-2, 16], usual: [5, 9]}],
         label: *zero, unconfirmed: *no_unit}
      - {key: $_slope, at: 0x04, type: float, access: calibration, possible: [-9999, 9999], except: [{when: {key: $_mode, is: [3]}, possible: [10, 150], usual: [75, 110]}],
         label: [Slope, Steilheit], unconfirmed: *no_unit}
      - {key: $_temperature_coefficient, at: 0x06, type: float, possible: [0, 20], usual: [0, 5.5], label: [Temperature coefficient, Temperaturkoeffizient], unconfirmed: *no_unit}
      - {key: $_chlorine_temperature, at: 0x08, type: float, possible: [-50, 250], usual: [0, 100], access: calibration, unit: °C, label: [Reference temperature for chlorine, Chlor-Bezugstemperatur]}
      - {key: $_chlorine_ph, at: 0x0A, type: float, possible: [0, 14], usual: [4, 9], access: calibration, unit: pH, label: [Reference pH for chlorine, Chlor-Bezugs-pH-Wert]}
      - key: $_mode
        at: 0x0C
        type: u16
        poll: slow
        label: *mode
        texts: {0: *off, 1: *linear, 2: [Temperature, Temperatur], 3: pH, 4: *conductivity_text, 5: [Concentration, Konzentration], 6: [Own table, Kundenspezifische Tabelle],
                7: [Position feedback, Stellgradrückmeldung], 8: [Chlorine with pH compensation, Chlor mit pH-Kompensation]}
      - {key: $_decimals, at: 0x0D, <<: *decimals}
      - {key: $_unit, at: 0x0E, type: u16, label: *unit_label,
         texts: {0: µS/cm, 1: mS/cm, 2: kΩ·cm, 3: MΩ·cm, 4: &no_unit_text [No unit, Keine Einheit], 5: *own_unit, 6: mV, 7: pH, 8: "%", 9: ppm, 10: mg/l}}
      - {key: $_scale_start, at: 0x0F, type: float, label: &start [Start of the scale, Skalierungsanfang]}
      - {key: $_scale_end, at: 0x11, type: float, label: &end [End of the scale, Skalierungsende]}
      - key: $_signal
        at: 0x13
        type: u16
        label: &signal_type [Signal type, Signalart]
        texts: &input_signals {0: [No sensor, Kein Sensor], 1: Pt100, 2: Pt1000, 3: [Own resistance curve, Kundenspezifische Widerstandskennlinie],
                               4: &ma0 [0 to 20 mA, 0 bis 20 mA], 5: &ma4 [4 to 20 mA, 4 bis 20 mA], 6: &v0 [0 to 10 V, 0 bis 10 V], 7: [2 to 10 V, 2 bis 10 V],
                               8: [0 to 1 V, 0 bis 1 V], 9: [Potentiometer, Widerstandsferngeber]}
      - {key: $_wiring, at: 0x14, type: u16, label: [Wiring of the temperature probe, Anschluss des Temperaturfühlers], texts: {0: *two, 1: [3-wire, 3-Leiter], 2: *four}}
      - key: $_compensation
        at: 0x15
        type: u16
        label: [Kind of compensation for conductivity, Kompensationsart für Leitfähigkeit]
        texts: {0: *none, 1: Linear, 2: [Coefficient curve, TK-Kurve], 3: *natural, 4: *neutral, 5: *acid, 6: *alkaline,
                7: NaOH 0–12 %, 8: NaOH 25–50 %, 9: HNO₃ 0–25 %, 10: HNO₃ 36–82 %, 11: H₂SO₄ 0–28 %, 12: H₂SO₄ 36–85 %, 13: H₂SO₄ 92–99 %, 14: HCl 0–18 %, 15: HCl 22–44 %}
      - {key: $_temperature_source, at: 0x16, type: u16, texts: *sources, label: [Source of the compensation temperature, Quelle der Kompensationstemperatur]}
      - {key: $_reference_temperature, at: 0x17, <<: *reference}
      - {key: $_filter_time, at: 0x19, <<: *filter}
      - {key: $_ph_source, at: 0x1B, type: u16, label: [Source of the pH compensation, Quelle der pH-Kompensation],
         texts: {2: *option1, 3: *option2, 4: *option3, 5: [Main input, Haupteingang]}}

  - key: temperature_input
    label: *temperature_input
    access: setting
    parameters:
      - {key: temperature_sensor, at: 0x1E0, type: u16, texts: *input_signals, label: [Temperature sensor, Temperatursensor]}
      - {key: temperature_filter_time, at: 0x1E1, <<: *filter}
      - {key: manual_temperature, at: 0x1E3, type: float, possible: [-50, 250], usual: [0, 100], unit: °C, label: [Manual temperature, Manuelle Temperatur]}
      - {key: temperature_offset, at: 0x1E5, type: float, possible: [-50, 50], usual: [-5, 5], unit: °C, label: Offset}
      - {key: temperature_scale_start, at: 0x1E7, type: float, label: *start}
      - {key: temperature_scale_end, at: 0x1E9, type: float, label: *end}
      - {key: temperature_signal_unit, at: 0x1EB, type: u16, label: [Unit of a standard signal, Einheit bei Normsignal], texts: {0: °C/°F, 1: "%", 2: *no_unit_text, 3: *own_unit}}

  - {key: option#, label: ["Optional input #", "Optionseingang #"], access: setting, caution: *interdependent,
     base: 0x220, repeat: 3, stride: 0x20, parameters: *analog_input}

  - key: binary_input#
    label: ["Binary input #", "Binäreingang #"]
    access: setting
    repeat: 2
    stride: 0x20
    parameters:
      - key: $_function
        at: 0x280
        type: u16
        poll: slow
        label: [Function, Funktion]
        texts: {0: [Switch the conductivity range, Messbereichsumschaltung], 1: [No function, Keine Funktion], 2: &manual [Manual mode, Handbetrieb], 3: Hold,
                4: ["Hold, inverted", "Hold, invertiert"], 5: [Suppress alarms, Alarmunterdrückung], 6: [Freeze the values, Messwerte einfrieren],
                7: [Lock the keys, Tastensperre], 8: [Lock the levels, Ebenensperre], 9: [Flow measurement, Durchflussmessung],
                10: [Reset the partial volume, Teilmenge zurücksetzen], 11: [Reset the total volume, Gesamtmenge zurücksetzen],
                12: [Switch the parameter set, Parametersatzumschaltung]}
      - {key: $_k_factor, at: 0x281, type: float, min: 0, label: [K factor, K-Faktor]}
      - {key: $_flow_unit, at: 0x283, type: u16, label: [Unit of the flow, Einheit des Durchflusses],
         texts: {0: l/s, 1: l/min, 2: l/h, 3: m³/min, 4: m³/h, 5: gal/s, 6: gal/min, 7: gal/h}}
      - {key: $_flow_decimals, at: 0x284, <<: *decimals}
      - {key: $_volume_unit, at: 0x285, type: u16, label: [Unit of the volume counters, Einheit der Mengenzähler],
         caution: ["Reset the volume counters afterwards, or they add up different units.", "Setzen Sie danach die Mengenzähler zurück, sonst addieren sie verschiedene Einheiten."],
         texts: {0: XXXX l, 1: XXX.x l, 2: XX.xx l, 3: XXX.x m³, 4: XX.xx m³, 5: X.xxx m³, 6: XXXX gal, 7: XXX.x gal, 8: XX.xx gal, 9: X.xxx gal}}
      - {key: $_filter_time, at: 0x286, <<: *filter}

  - key: alarm#
    label: ["Alarm function #", "Alarmfunktion #"]
    access: setting
    repeat: 4
    stride: 0x20
    parameters:
      - key: $_signal
        at: 0x2C0
        type: u16
        label: &signal_source [Signal source, Signalauswahl]
        texts: &signals
          <<: &measured
            {0: &no_signal [No signal, Kein Signal], 1: [Main value, Hauptwert], 2: [Uncompensated main value, Unkompensierter Hauptwert], 3: *temperature_input,
             4: *option1, 5: ["Optional input 1, uncompensated", "Optionseingang 1, unkompensiert"], 6: *option2,
             7: ["Optional input 2, uncompensated", "Optionseingang 2, unkompensiert"], 8: *option3,
             9: ["Optional input 3, uncompensated", "Optionseingang 3, unkompensiert"], 10: [Maths 1, Mathe 1], 11: [Maths 2, Mathe 2],
             12: [Differential signal, Differenzsignal], 13: [Flow, Durchfluss], 14: [Partial volume, Teilmenge], 15: [Total volume, Gesamtmenge]}
          16: [Output of controller 1, Stellgrad Regler 1]
          17: [Output of controller 2, Stellgrad Regler 2]
      - key: $_function
        at: 0x2C1
        type: u16
        label: [Switching function, Schaltfunktion]
        texts: {0: [Window, Fenster], 1: ["Window, inverted", "Fenster, invertiert"], 2: [Lower limit, Min-Grenzwert], 3: [Upper limit, Max-Grenzwert], 4: USP,
                5: [USP pre-alarm, USP-Voralarm], 6: [Purified water, Gereinigtes Wasser], 7: ["Purified water, pre-alarm", "Gereinigtes Wasser, Voralarm"]}
      - {key: $_limit_1, at: 0x2C2, type: float, label: ["Limit, range 1", "Grenzwert, Messbereich 1"]}
      - {key: $_hysteresis_1, at: 0x2C4, type: float, min: 0, label: ["Hysteresis, range 1", "Hysterese, Messbereich 1"]}
      - {key: $_distance_1, at: 0x2C6, type: float, min: 0, label: ["Half window width, range 1", "Halbe Fensterbreite, Messbereich 1"]}
      - {key: $_limit_2, at: 0x2C8, type: float, label: ["Limit, range 2", "Grenzwert, Messbereich 2"]}
      - {key: $_hysteresis_2, at: 0x2CA, type: float, min: 0, label: ["Hysteresis, range 2", "Hysterese, Messbereich 2"]}
      - {key: $_distance_2, at: 0x2CC, type: float, min: 0, label: ["Half window width, range 2", "Halbe Fensterbreite, Messbereich 2"]}
      - {key: $_pre_alarm, at: 0x2CE, type: float, label: [Pre-alarm, Voralarm], unconfirmed: *no_unit}

  - key: relay#
    label: ["Relay #", "Relais #"]
    access: setting
    repeat: 8
    stride: 0x20
    parameters:
      - {key: $_manual, at: 0x340, type: u16, access: override, label: *manual, alarm_if: [0, 1],
         <<: &forcing {alarm: C, poll: slow, optional: true, remedy: [Switch it back when the work is done., Nach Abschluss der Arbeiten zurückschalten.]},
         texts: {0: &inactive [Inactive, Inaktiv], 1: &active [Active, Aktiv], 2: [No manual mode, Kein Handbetrieb]}}
      - key: $_signal
        at: 0x341
        type: u16
        label: *signal_source
        texts: {0: *no_signal, 1: *switch1, 2: *switch2, 3: *switch3, 4: *switch4,
                5: ["Controller 1, output 1", "Regler 1, Ausgang 1"], 6: ["Controller 1, output 2", "Regler 1, Ausgang 2"],
                7: ["Controller 2, output 1", "Regler 2, Ausgang 1"], 8: ["Controller 2, output 2", "Regler 2, Ausgang 2"],
                9: [Alarm of controller 1, Alarm Regler 1], 10: [Alarm of controller 2, Alarm Regler 2], 11: [Alarm of controller 1 or 2, Alarm Regler 1 oder 2],
                12: [Warning, Warnung], 13: [Error, Fehler], 14: [Warning or error, Warnung oder Fehler], 15: [Calibration timer, Kalibriertimer],
                16: [Wash timer, Waschtimer], 17: *logic1, 18: *logic2, 19: [Autorange signal, Autorange-Signal]}
      - {key: $_on_calibration, at: 0x342, type: u16, label: &on_calibration [While calibrating, Verhalten bei Kalibrierung],
         texts: &behaviours {0: &normal [Normal operation, Normalbetrieb], 1: *inactive, 2: *active, 3: &frozen [Frozen, Eingefroren]}}
      - {key: $_on_error, at: 0x343, type: u16, label: &on_error [On an error, Verhalten bei Fehler], texts: {1: *inactive, 2: *active, 3: *frozen}}
      - {key: $_on_hold, at: 0x344, type: u16, label: &on_hold [On hold, Verhalten bei Hold], texts: *behaviours}
      - {key: $_on_delay, at: 0x345, type: u16, unit: s, label: &on_delay [On delay, Anzugsverzögerung]}
      - {key: $_off_delay, at: 0x346, type: u16, label: &off_delay [Off delay, Abfallverzögerung], unconfirmed: *no_unit}
      - {key: $_pulse_time, at: 0x347, type: u16, label: [Pulse time, Wischerzeit], unconfirmed: *no_unit}

  - key: analog_output#
    label: ["Analog output #", "Analogausgang #"]
    access: setting
    repeat: 3
    stride: 0x20
    parameters:
      - {key: $_simulation, at: 0x440, type: u16, access: override, <<: *forcing, texts: *onoff, label: [Simulation on, Simulation ein]}
      - {key: $_simulated_value, at: 0x441, type: float, access: override, label: [Simulated value, Simulationswert], unconfirmed: *no_unit}
      - {key: $_signal, at: 0x443, type: u16, label: *signal_source, texts: {<<: *signals, 0: [Zero, "Null"]}}
      - {key: $_type, at: 0x444, type: u16, label: *signal_type,
         texts: {0: *ma0, 1: *ma4, 2: [20 to 0 mA, 20 bis 0 mA], 3: [20 to 4 mA, 20 bis 4 mA], 4: *v0, 5: [10 to 0 V, 10 bis 0 V]}}
      - {key: $_start_1, at: 0x445, type: float, label: &start_1 ["Start of the scale, range 1", "Skalierungsanfang, Messbereich 1"]}
      - {key: $_end_1, at: 0x447, type: float, label: &end_1 ["End of the scale, range 1", "Skalierungsende, Messbereich 1"]}
      - {key: $_start_2, at: 0x449, type: float, label: &start_2 ["Start of the scale, range 2", "Skalierungsanfang, Messbereich 2"]}
      - {key: $_end_2, at: 0x44B, type: float, label: &end_2 ["End of the scale, range 2", "Skalierungsende, Messbereich 2"]}
      - {key: $_on_calibration, at: 0x44D, type: u16, label: *on_calibration, texts: {0: *normal, 1: *frozen, 2: &substitute [Substitute value, Ersatzwert]}}
      - {key: $_on_error, at: 0x44E, type: u16, label: *on_error,
         texts: {0: &low Low (0 V/0 mA/4 mA), 1: &high High (10 V/20 mA), 2: *frozen, 3: *substitute,
                 4: [NAMUR low (0 V/0 mA/3.4 mA), "NAMUR Low (0 V/0 mA/3,4 mA)"], 5: [NAMUR high (10.7 V/22 mA), "NAMUR High (10,7 V/22 mA)"]}}
      - {key: $_on_hold, at: 0x44F, type: u16, label: *on_hold, texts: {0: *low, 1: *high, 2: *frozen, 3: *substitute, 4: *normal}}
      # Writing one register of what may be a float would wreck it.
      - {key: $_substitute, at: 0x450, type: u16, access: read, label: *substitute,
         unconfirmed: ["The manual calls it an integer, but it may be half a float. Set it on the device", "Laut Anleitung eine Ganzzahl, vielleicht aber ein halber Gleitkommawert. Am Gerät einstellen"]}

  - key: controller#_set1
    label: ["Controller #, parameter set 1", "Regler #, Parametersatz 1"]
    access: setting
    base: 0x5C0
    repeat: 2
    stride: 0x40
    parameters: &controller
      - {key: $_lowest_setpoint, at: 0x00, not_above: $_highest_setpoint, <<: &controlled {type: float, unit_from: controller#_unit}, label: [Lower set point limit, Untere Sollwertgrenze]}
      - {key: $_highest_setpoint, at: 0x02, <<: *controlled, label: [Upper set point limit, Obere Sollwertgrenze]}
      - {key: $_setpoint_1, at: 0x04, <<: &setpoint {<<: *controlled, min_from: $_lowest_setpoint, max_from: $_highest_setpoint}, label: [Set point 1, Sollwert 1]}
      - {key: $_setpoint_2, at: 0x06, <<: *setpoint, label: [Set point 2, Sollwert 2]}
      - {key: $_proportional_band, at: 0x08, <<: &amount {type: float, min: 0, unconfirmed: *no_unit}, label: [Proportional band, Proportionalbereich]}
      - {key: $_reset_time, at: 0x0A, <<: *amount, label: [Reset time, Nachstellzeit]}
      - {key: $_derivative_time, at: 0x0C, <<: *amount, label: [Derivative time, Vorhaltezeit]}
      - {key: $_cycle_time, at: 0x0E, <<: *amount, label: [Cycle time, Periodendauer]}
      - {key: $_hysteresis, at: 0x10, <<: *amount, label: [Hysteresis, Hysterese]}
      - {key: $_on_delay, at: 0x12, <<: *amount, label: *on_delay}
      - {key: $_off_delay, at: 0x14, <<: *amount, label: *off_delay}
      - {key: $_output_limit, at: 0x16, type: u16, unit: "%", max: 100, label: [Output limit, Stellgradgrenze]}
      - {key: $_shortest_on_time, at: 0x17, <<: *amount, label: [Minimum on time, Minimale Einschaltzeit]}
      - {key: $_actuator_time, at: 0x19, type: u16, label: [Actuator time, Stellgliedlaufzeit], unconfirmed: *no_unit}
      - {key: $_pulse_frequency, at: 0x1A, <<: *amount, label: [Maximum pulse frequency, Maximale Impulsfrequenz]}
      - {key: $_alarm_tolerance, at: 0x1C, <<: *amount, label: [Alarm tolerance, Alarmtoleranz]}
      - {key: $_alarm_delay, at: 0x1E, type: u16, label: [Alarm delay, Alarmverzögerung], unconfirmed: *no_unit}

  - {key: controller#_set2, label: ["Controller #, parameter set 2", "Regler #, Parametersatz 2"], access: setting, base: 0x5E0, repeat: 2, stride: 0x40, parameters: *controller}

  - key: display
    label: [Display, Anzeige]
    access: setting
    parameters:
      - {key: $_light, at: 0x140, type: u16, label: [Backlight, Beleuchtung], texts: {1: *on, 2: [While in use, Bei Bedienung]}}
      - {key: $_inverted, at: 0x141, type: u16, label: [Inversion, Invertierung], texts: {0: Normal, 1: [Inverted, Invertiert]}}
      - {key: $_style, at: 0x142, type: u16, label: [Kind of display, Art der Anzeige],
         texts: {0: [Two values, Zwei Messwerte], 1: [Tendency, Tendenz], 2: [Bar graph, Bargraph], 3: [Trend curve, Trendkurve], 4: [Large digits, Großanzeige],
                 5: [Three values, Drei Messwerte], 6: [Clock, Uhr]}}
      - key: $_bottom
        at: 0x143
        type: u16
        label: [Bottom line, Anzeige unten]
        texts: &shown {<<: *signals, 18: ["Controller 1, set point 1", "Regler 1, Sollwert 1"], 19: ["Controller 1, set point 2", "Regler 1, Sollwert 2"],
                       20: ["Controller 2, set point 1", "Regler 2, Sollwert 1"], 21: ["Controller 2, set point 2", "Regler 2, Sollwert 2"]}
      - {key: $_middle, at: 0x144, type: u16, texts: *shown, label: [Middle line, Anzeige Mitte]}
      - {key: $_top, at: 0x145, type: u16, texts: *shown, label: [Top line, Anzeige oben]}
      - {key: $_timeout, at: 0x146, type: u16, label: [Time-out, Timeout], unconfirmed: *no_unit}
      - {key: $_start_1, at: 0x147, type: float, label: *start_1}
      - {key: $_end_1, at: 0x149, type: float, label: *end_1}
      - {key: $_start_2, at: 0x14B, type: float, label: *start_2}
      - {key: $_end_2, at: 0x14D, type: float, label: *end_2}
      - {key: $_graph_signal, at: 0x14F, type: u16, texts: *measured, label: [Signal of bar graph and trend curve, Signal für Bargraph und Trendkurve]}
      - {key: $_contrast, at: 0x150, type: u16, label: [Contrast, Kontrast]}
      - {key: $_sampling_time, at: 0x151, type: u16, label: [Sampling time of the trend curve, Abtastzeit der Trendkurve], unconfirmed: *no_unit}
      - {key: $_temperature_unit, at: 0x152, type: u16, label: [Temperature unit on the display, Temperatureinheit der Anzeige], texts: {0: °C, 1: °F}}
