# JUMO digiLine pH/ORP/T, type 202705. Addresses are those on the wire.
# docs/unconfirmed.md lists what the manual leaves open and what is assumed here.
format: 1
id: jumo-digiline
name: JUMO digiLine pH/ORP/T

line:
  # The manual names no factory settings.
  baud: 9600
  format: 8N1
  address: 1
  bauds: [9600, 19200, 38400]
  formats: [8N1, 8E1, 8O1, 8N2]
  # Up to 500 ms of configured delay, 25 ms of work, and room for the adapter.
  timeout_ms: 650
  silence_ms: 2

byte_order:
  floats: CDAB
  longs: ABCD
  setting: float_format
  by_setting: {0: CDAB, 1: DCBA, 2: ABCD}
  celsius: temperature
  fahrenheit: temperature_f

markers:
  1e37: [Below the measuring range, Messbereich unterschritten]
  2e37: [Above the measuring range, Messbereich überschritten]
  3e37: [No valid input value, Kein gültiger Eingangswert]
  4e37: [Division by zero, Division durch null]
  5e37: [Arithmetic error, Rechenfehler]
  6e37: [Invalid compensation temperature, Kompensationstemperatur ungültig]
  7e37: [Invalid float value, Gleitkommawert ungültig]
  8e37: [Integrator or statistics destroyed, Integrator oder Statistik zerstört]

recognise:
  - {key: device_name, starts_with: dl}
  - {key: sensor_type, is: [1]}
  - {key: subtype, is: [0, 1, 2, 3, 4, 5, 6, 7]}

conditions:
  ph: {key: subtype, is: [0, 3, 4, 7]}
  orp: {key: subtype, is: [1, 5]}
  electrode: {key: subtype, is: [0, 1, 3, 4, 5, 7]}
  temperature: {key: subtype, is: [2, 3, 6, 7]}
  output: {key: subtype, is: [4, 5, 6, 7]}
  ph_output: {key: subtype, is: [4, 7]}
  orp_output: {key: subtype, is: [5]}
  electrode_output: {key: subtype, is: [4, 5, 7]}
  temperature_output: {key: subtype, is: [6, 7]}

identity: {serial: serial_number, tag: tag, variant: subtype}
place: {address: bus_address, baud: baud_rate, format: data_format}
family: digiline
values: [ph, orp, millivolts, temperature, analog_output]

cards:
  - title: [Calibration, Kalibrierung]
    show: [ph_zero, ph_slope, orp_zero, orp_slope, calibration_interval, calibration_timer]
  - title: [Wear, Verschleiß]
    show: [stress, cip_cycles, sip_cycles, autoclave_cycles, operating_counter, sensor_changes]
  - {page: service, title: [State, Zustand], show: [clock, sensor_changes]}
  - title: [Minimum and maximum, Schleppzeiger]
    show: [lowest_temperature, lowest_temperature_time, highest_temperature, highest_temperature_time]
  - title: [Identity, Identifikation]
    show: [tag, description, subtype, serial_number, software_version, commissioned]

groups:
  - key: nameplate
    label: [Nameplate, Typenschild]
    poll: once
    parameters:
      - {key: device_name, at: 0x0000, type: text, bytes: 10, label: [Device name, Gerätename]}
      - {key: software_version, at: 0x0005, type: text, bytes: 12, label: [Software version, Softwareversion]}
      - {key: software_number, at: 0x000B, type: u16, label: [Software number, Softwarenummer]}
      - {key: sensor_major_version, at: 0x000C, type: u8, label: [Sensor major version, Sensor-Hauptversion]}
      - {key: sensor_minor_version, at: 0x000D, type: u8, label: [Sensor minor version, Sensor-Unterversion]}
      - {key: test_version, at: 0x000E, type: u16, label: [Test version, Testversion]}
      - {key: hardware_major_version, at: 0x000F, type: u8, label: [Hardware major version, Hardware-Hauptversion]}
      - {key: hardware_minor_version, at: 0x0010, type: u8, label: [Hardware minor version, Hardware-Unterversion]}
      - {key: vdn_version, at: 0x0011, type: text, bytes: 14, label: [VDN version, VDN-Version]}
      - {key: vdn_number, at: 0x0018, type: u16, label: [VDN number, VDN-Nummer]}
      - {key: vdn_version_number, at: 0x0019, type: u16, label: [VDN version number, VDN-Versionsnummer]}

  - key: manufacturer_data
    label: [Manufacturer's data, Herstellerdaten]
    parameters:
      - {key: serial_number, at: 0x0100, type: text, bytes: 20, poll: once, label: [Serial number, Seriennummer]}
      - {key: sensor_type, at: 0x010A, type: u16, poll: once, label: [Sensor type, Sensortyp],
         texts: {1: ["pH, ORP or temperature", "pH, Redox oder Temperatur"]}}
      - key: subtype
        at: 0x010B
        type: u16
        poll: once
        label: [Variant, Ausführung]
        texts:
          0: pH
          1: [ORP, Redox]
          2: T
          3: pH+T
          4: [pH with analog output, pH mit Analogausgang]
          5: [ORP with analog output, Redox mit Analogausgang]
          6: [T with analog output, T mit Analogausgang]
          7: [pH+T with analog output, pH+T mit Analogausgang]
      - {key: job_number, at: 0x010C, type: text, bytes: 10, label: [Job number, Auftragsnummer]}
      - {key: part_number, at: 0x0111, type: text, bytes: 12, label: [Part number, Teilenummer]}
      - {key: order_code, at: 0x0117, type: text, bytes: 64, label: [Order code, Bestellschlüssel]}
      - {key: customer_number, at: 0x0137, type: text, bytes: 8, label: [Customer number, Kundennummer]}
      - {key: order_number, at: 0x013B, type: text, bytes: 16, label: [Order number, Bestellnummer]}
      - {key: customer_type, at: 0x0143, type: text, bytes: 8, label: [Customer type, Kundentyp]}
      - {key: article_number, at: 0x0147, type: text, bytes: 16, label: [Article number, Artikelnummer]}
      - {key: hardware_address, at: 0x014F, type: u32, label: [Hardware address, Hardwareadresse],
         unconfirmed: &word_order [The word order is not confirmed, Die Wortreihenfolge ist nicht bestätigt]}
      - {key: manufacturer, at: 0x0151, type: text, bytes: 20, label: [Manufacturer, Hersteller]}
      - {key: factory_calibration_date, at: 0x015B, type: text, bytes: 20, label: [Date of factory calibration, Datum der Fertigungskalibrierung]}
      - {key: factory_calibration_status, at: 0x0165, type: u32, label: [Calibration status, Kalibrierstatus], unconfirmed: *word_order}
      - {key: test_id, at: 0x0167, type: text, bytes: 20, label: [Test ID, Prüf-ID]}

  - key: sensor_information
    label: [Sensor information, Sensorinformation]
    parameters:
      - {key: membrane_glass, at: 0x2100, type: text, bytes: 14, label: [Membrane glass, Membranglas]}
      - {key: diaphragm, at: 0x2107, type: text, bytes: 14, label: [Diaphragm, Diaphragma]}
      - {key: connector, at: 0x210E, type: text, bytes: 14, label: [Connection, Anschluss]}
      - {key: approvals, at: 0x2115, type: text, bytes: 14, label: [Approvals, Zulassungen]}
      - {key: insertion_length, at: 0x211C, type: u16, label: [Insertion length, Einbaulänge],
         unconfirmed: &no_unit [The manual gives no unit, Die Anleitung nennt keine Einheit]}
      - {key: ph_range_start, at: 0x211D, type: i16, when: ph, label: [Start of pH range, Messbereichsanfang pH], unconfirmed: *no_unit}
      - {key: ph_range_end, at: 0x211E, type: i16, when: ph, label: [End of pH range, Messbereichsende pH], unconfirmed: *no_unit}
      - {key: orp_range_start, at: 0x211F, type: i16, when: orp, label: [Start of ORP range, Messbereichsanfang Redox], unconfirmed: *no_unit}
      - {key: orp_range_end, at: 0x2120, type: i16, when: orp, label: [End of ORP range, Messbereichsende Redox], unconfirmed: *no_unit}
      - {key: lowest_operating_temperature, at: 0x2121, type: i16, label: [Minimum operating temperature, Minimale Betriebstemperatur], unconfirmed: *no_unit}
      - {key: highest_operating_temperature, at: 0x2122, type: i16, label: [Maximum operating temperature, Maximale Betriebstemperatur], unconfirmed: *no_unit}
      - {key: highest_operating_pressure, at: 0x2123, type: u8, label: [Maximum operating pressure, Maximaler Betriebsdruck], unconfirmed: *no_unit}
      - {key: electrode_part_number, at: 0x2124, type: text, bytes: 12, label: [Part number of the electrode, Teilenummer der Elektrode]}

  - key: measuring_point
    label: [Measuring point, Messstelle]
    access: setting
    parameters:
      - {key: tag, at: 0x0200, type: text, bytes: 60, poll: once, label: [Tag, Tag-Nummer]}
      - {key: description, at: 0x021E, type: text, bytes: 192, poll: once, label: [Description, Beschreibung]}
      - {key: sensor_origin, at: 0x027E, type: text, bytes: 60, label: [Origin of the sensor, Sensorherkunft]}

  - key: electrode_input
    label: [pH/ORP input, pH-/Redox-Eingang]
    access: setting
    when: electrode
    parameters:
      - {key: orp_mode, at: 0x2200, type: u16, when: orp, poll: slow, label: [ORP unit, Redox-Einheit], texts: {0: mV, 1: "%"}}
      - {key: filter_time, at: 0x2201, type: float, min: 0, label: [Filter time constant, Filterzeitkonstante], unconfirmed: *no_unit}
      - {key: compensation_source, at: 0x2203, type: u16, when: ph, label: [Source of the compensation temperature, Quelle der Kompensationstemperatur],
         texts: {0: [Fixed value, Festwert], 1: [Temperature input, Temperatureingang], 2: [Interface, Schnittstelle]}}
      - {key: fixed_temperature, at: 0x2204, type: float, possible: [-50, 250], usual: [0, 100], when: ph, unit: °C, decimals: 1, label: [Fixed compensation temperature, Temperatur-Festwert]}
      - {key: electrode_input_function, at: 0x2206, type: u16, label: [Function of the binary input, Binäreingangsfunktion],
         texts: &hold {0: [Inactive, Inaktiv], 1: Hold}}
      - {key: ph_zero, at: 0x2207, type: float, possible: [-2, 16], usual: [5, 9], when: ph, access: calibration, poll: slow, unit: pH, decimals: 2, label: [Zero point, Nullpunkt]}
      - {key: ph_slope, at: 0x2209, type: float, possible: [10, 150], usual: [75, 110], when: ph, access: calibration, poll: slow, unit: "%", decimals: 1, label: [Slope, Steilheit]}
      - {key: orp_zero, at: 0x220B, type: float, possible: [-1500, 1500], usual: [-200, 200], when: orp, access: calibration, poll: slow, unit: mV, decimals: 1, label: [Zero point, Nullpunkt]}
      - {key: orp_slope, at: 0x220D, type: float, possible: [10, 1000], usual: [75, 125], except: [{when: {key: orp_mode, is: [1]}, possible: [-9999, 9999]}],
         when: orp, access: calibration, poll: slow, unit: "%", decimals: 1, label: [Slope, Steilheit]}

  - key: temperature_input
    label: [Temperature input, Temperatureingang]
    access: setting
    when: temperature
    parameters:
      - {key: temperature_filter_time, at: 0x2220, type: float, min: 0, label: [Filter time constant, Filterzeitkonstante], unconfirmed: *no_unit}
      - {key: temperature_offset, at: 0x2222, type: float, possible: [-50, 50], usual: [-5, 5], unit: °C, decimals: 1, label: Offset}
      - {key: temperature_input_function, at: 0x2224, type: u16, label: [Function of the binary input, Binäreingangsfunktion], texts: *hold}

  - key: output
    label: [Analog output, Analogausgang]
    access: setting
    when: output
    parameters:
      - {key: output_signal, at: 0x2240, type: u16, label: [Signal type, Signalart],
         texts: {0: [4 to 20 mA, 4 bis 20 mA], 1: [20 to 4 mA, 20 bis 4 mA]}}
      - {key: output_input_function, at: 0x2241, type: u16, label: [Function of the binary input, Binäreingangsfunktion],
         texts: {0: [Inactive, Inaktiv], 1: Hold, 2: [Switch between pH/ORP and temperature, Umschaltung zwischen pH/Redox und Temperatur]}}
      - {key: output_safe_value, at: 0x2242, type: float, when: electrode_output, label: [Safe value for pH/ORP, Sicherheitswert pH/Redox], unconfirmed: *no_unit}
      - {key: output_safe_temperature, at: 0x2244, type: float, when: temperature_output, label: [Safe value for temperature, Sicherheitswert Temperatur], unconfirmed: *no_unit}
      - {key: output_ph_start, at: 0x2246, type: float, when: ph_output, unit: pH, decimals: 2, label: [Start of pH scale, Skalierungsanfang pH]}
      - {key: output_ph_end, at: 0x2248, type: float, when: ph_output, unit: pH, decimals: 2, label: [End of pH scale, Skalierungsende pH]}
      - {key: output_orp_start, at: 0x224A, type: float, when: orp_output, unit_from: orp_mode, decimals: 1, label: [Start of ORP scale, Skalierungsanfang Redox]}
      - {key: output_orp_end, at: 0x224C, type: float, when: orp_output, unit_from: orp_mode, decimals: 1, label: [End of ORP scale, Skalierungsende Redox]}
      - {key: output_temperature_start, at: 0x224E, type: float, when: temperature_output, unit: °C, decimals: 1, label: [Start of temperature scale, Skalierungsanfang Temperatur]}
      - {key: output_temperature_end, at: 0x2250, type: float, when: temperature_output, unit: °C, decimals: 1, label: [End of temperature scale, Skalierungsende Temperatur]}
      - {key: output_on_hold, at: 0x2252, type: u16, label: [Output on hold, Ausgang bei Hold],
         texts: {0: 4 mA, 1: 20 mA, 2: &frozen [Frozen, Eingefroren], 3: &substitute [Substitute value, Ersatzwert]}}
      - {key: output_on_calibration, at: 0x2253, type: u16, label: [Output while calibrating, Ausgang bei Kalibrierung],
         texts: {0: [Follows the measurement, Mitlaufend], 1: *frozen, 2: *substitute}}
      - {key: output_on_fault, at: 0x2254, type: u16, label: [Output on a fault, Ausgang im Fehlerfall],
         texts: {0: 4 mA, 1: 20 mA, 2: [3.4 mA, "3,4 mA"], 3: 22 mA, 4: *frozen, 5: *substitute}}

  - key: extreme_limits
    label: [Limits for extreme conditions, Grenzen für Extrembedingungen]
    access: setting
    parameters:
      - {key: cold_limit, at: 0x2260, type: i16, access: read, label: [Lower temperature limit, Unterer Temperaturgrenzwert], unconfirmed: *no_unit}
      - {key: hot_limit, at: 0x2261, type: i16, access: read, label: [Upper temperature limit, Oberer Temperaturgrenzwert], unconfirmed: *no_unit}
      - {key: acid_limit, at: 0x2262, type: i16, access: read, when: ph, label: [Lower pH limit, Unterer pH-Grenzwert], unconfirmed: *no_unit}
      - {key: alkaline_limit, at: 0x2263, type: i16, access: read, when: ph, label: [Upper pH limit, Oberer pH-Grenzwert], unconfirmed: *no_unit}
      - {key: cold_time_for_warning, at: 0x2264, type: u16, label: [Pre-alarm after time below temperature limit, Voralarmgrenze Dauer Untertemperatur], unconfirmed: *no_unit}
      - {key: hot_time_for_warning, at: 0x2265, type: u16, label: [Pre-alarm after time above temperature limit, Voralarmgrenze Dauer Übertemperatur], unconfirmed: *no_unit}
      - {key: acid_time_for_warning, at: 0x2266, type: u16, when: ph, label: [Pre-alarm after time below pH limit, Voralarmgrenze Dauer pH-Unterschreitung], unconfirmed: *no_unit}
      - {key: alkaline_time_for_warning, at: 0x2267, type: u16, when: ph, label: [Pre-alarm after time above pH limit, Voralarmgrenze Dauer pH-Überschreitung], unconfirmed: *no_unit}
      - {key: cold_time_for_alarm, at: 0x2268, type: u16, label: [Alarm after time below temperature limit, Alarmgrenze Dauer Untertemperatur], unconfirmed: *no_unit}
      - {key: hot_time_for_alarm, at: 0x2269, type: u16, label: [Alarm after time above temperature limit, Alarmgrenze Dauer Übertemperatur], unconfirmed: *no_unit}
      - {key: acid_time_for_alarm, at: 0x226A, type: u16, when: ph, label: [Alarm after time below pH limit, Alarmgrenze Dauer pH-Unterschreitung], unconfirmed: *no_unit}
      - {key: alkaline_time_for_alarm, at: 0x226B, type: u16, when: ph, label: [Alarm after time above pH limit, Alarmgrenze Dauer pH-Überschreitung], unconfirmed: *no_unit}
      - {key: cold_count_for_warning, at: 0x226C, type: u16, label: [Pre-alarm after events below temperature limit, Voralarmgrenze Anzahl Untertemperatur]}
      - {key: hot_count_for_warning, at: 0x226D, type: u16, label: [Pre-alarm after events above temperature limit, Voralarmgrenze Anzahl Übertemperatur]}
      - {key: acid_count_for_warning, at: 0x226E, type: u16, when: ph, label: [Pre-alarm after events below pH limit, Voralarmgrenze Anzahl pH-Unterschreitung]}
      - {key: alkaline_count_for_warning, at: 0x226F, type: u16, when: ph, label: [Pre-alarm after events above pH limit, Voralarmgrenze Anzahl pH-Überschreitung]}
      - {key: cold_count_for_alarm, at: 0x2270, type: u16, label: [Alarm after events below temperature limit, Alarmgrenze Anzahl Untertemperatur]}
      - {key: hot_count_for_alarm, at: 0x2271, type: u16, label: [Alarm after events above temperature limit, Alarmgrenze Anzahl Übertemperatur]}
      - {key: acid_count_for_alarm, at: 0x2272, type: u16, when: ph, label: [Alarm after events below pH limit, Alarmgrenze Anzahl pH-Unterschreitung]}
      - {key: alkaline_count_for_alarm, at: 0x2273, type: u16, when: ph, label: [Alarm after events above pH limit, Alarmgrenze Anzahl pH-Überschreitung]}

  - key: calibration_timer_settings
    label: [Calibration timer, Kalibriertimer]
    when: electrode
    poll: slow
    parameters:
      - {key: calibration_interval, at: 0x2280, type: u16, access: setting, label: [Calibration interval, Kalibrierintervall], unconfirmed: *no_unit}
      - {key: calibration_timer, at: 0x2420, type: u32, label: [Time left on the timer, Restlaufzeit des Timers],
         unconfirmed: &counter [Unit and word order are not confirmed, Einheit und Wortreihenfolge sind nicht bestätigt]}

  - key: stress_settings
    label: [Sensor stress, Sensorstress]
    access: setting
    when: ph
    parameters:
      - {key: stress_alarm_enabled, at: 0x22A0, type: u16, label: [Alarm on sensor stress, Alarm bei Sensorstress],
         texts: &active {0: [Inactive, Inaktiv], 1: [Active, Aktiv]}}
      - {key: stress_weight_acid, at: 0x22A1, type: float, label: [Weight of acid stress, Gewichtung Säurestress]}
      - {key: stress_weight_alkaline, at: 0x22A3, type: float, label: [Weight of alkaline stress, Gewichtung Laugenstress]}
      - {key: stress_weight_temperature, at: 0x22A5, type: float, label: [Weight of temperature stress, Gewichtung Temperaturstress]}

  - key: cleaning_settings
    label: [Sensor monitoring, Sensorüberwachung]
    access: setting
    when: ph
    parameters:
      - {key: cip_temperature, at: 0x22C0, type: float, possible: [-50, 250], unit: °C, decimals: 2, label: [CIP temperature, CIP-Temperatur]}
      - {key: cip_duration, at: 0x22C2, type: u16, unit: s, label: [Time until CIP is detected, Dauer bis CIP-Erkennung]}
      - {key: sip_temperature, at: 0x22C3, type: float, possible: [-50, 250], unit: °C, decimals: 2, label: [SIP temperature, SIP-Temperatur]}
      - {key: sip_duration, at: 0x22C5, type: u16, unit: s, label: [Time until SIP is detected, Dauer bis SIP-Erkennung]}
      - {key: cycle_alarm_enabled, at: 0x22C6, type: u16, label: [Alarm on cleaning cycles, Alarm bei Reinigungszyklen], texts: *active}
      - {key: cip_cycles_for_alarm, at: 0x22C7, type: u16, label: [CIP cycles until alarm, CIP-Zyklen bis Alarm]}
      - {key: sip_cycles_for_alarm, at: 0x22C8, type: u16, label: [SIP cycles until alarm, SIP-Zyklen bis Alarm]}
      - {key: autoclave_cycles_for_alarm, at: 0x22C9, type: u16, label: [Autoclave cycles until alarm, Autoklavierzyklen bis Alarm]}
      - {key: cip_cycles_for_warning, at: 0x22CA, type: u16, label: [CIP cycles until pre-alarm, CIP-Zyklen bis Voralarm]}
      - {key: sip_cycles_for_warning, at: 0x22CB, type: u16, label: [SIP cycles until pre-alarm, SIP-Zyklen bis Voralarm]}
      - {key: autoclave_cycles_for_warning, at: 0x22CC, type: u16, label: [Autoclave cycles until pre-alarm, Autoklavierzyklen bis Voralarm]}

  - key: interface
    label: [Interface, Schnittstelle]
    access: bus
    parameters:
      - {key: bus_address, at: 0x0300, type: u8, min: 1, max: 247, label: [Device address, Geräteadresse]}
      - {key: baud_rate, at: 0x0301, type: u16, label: [Baud rate, Baudrate], texts: {0: "9600", 1: "19200", 2: "38400"}}
      - {key: data_format, at: 0x0302, type: u16, label: [Data format, Datenformat], texts: {0: 8N1, 1: 8O1, 2: 8E1, 3: 8N2}}
      - {key: interface_version, at: 0x0304, type: u16, label: [Sensor version that the master expects, Vom Master erwartete Sensorversion]}
      - {key: response_delay, at: 0x0305, type: u16, access: interface, unit: ms, max: 500, label: [Minimum response time, Minimale Antwortzeit]}
      - {key: float_format, at: 0x0307, type: u16, access: interface, label: [Float format, Gleitkommaformat],
         texts: {0: Standard, 1: Little Endian, 2: Big Endian},
         caution: [Every other master must be set to the new float format too., Auch jeder andere Master muss auf das neue Gleitkommaformat eingestellt werden.]}

  - key: operation
    label: [Operating data, Betriebsdaten]
    poll: slow
    parameters:
      - {key: operating_counter, at: 0x0400, type: u32, label: [Operating time counter, Betriebsstundenzähler], unconfirmed: *counter}
      - {key: sensor_changes, at: 0x0402, type: u16, access: counter, label: [Sensor changes, Sensorwechsel]}
      - {key: commissioned, at: 0x0500, type: time, poll: once, label: [First commissioned, Erstinbetriebnahme]}
      - {key: commissioned_zone, at: 0x0506, type: u8, poll: demand, label: [Time zone at first commissioning, Zeitzone der Erstinbetriebnahme],
         unconfirmed: &no_codes [The manual gives no codes, Die Anleitung nennt keine Codes]}
      - {key: commissioned_counter, at: 0x0507, type: u32, poll: demand, label: [Operating time at first commissioning, Betriebszeit bei Erstinbetriebnahme], unconfirmed: *counter}
      - {key: cip_cycles, at: 0x2410, type: u16, when: ph, label: [CIP cycles, CIP-Zyklen]}
      - {key: sip_cycles, at: 0x2411, type: u16, when: ph, label: [SIP cycles, SIP-Zyklen]}
      - {key: autoclave_cycles, at: 0x2412, type: u16, when: ph, access: counter, label: [Autoclave cycles, Autoklavierzyklen]}

  - key: drag_indicators
    label: [Minimum and maximum, Schleppzeiger]
    when: temperature
    poll: slow
    parameters:
      - {key: lowest_temperature, at: 0x0509, type: float, unit: °C, decimals: 1, label: [Minimum temperature, Minimale Temperatur]}
      - {key: highest_temperature, at: 0x050B, type: float, unit: °C, decimals: 1, label: [Maximum temperature, Maximale Temperatur]}
      - {key: lowest_temperature_time, at: 0x050D, type: time, label: [Time of the minimum, Zeitpunkt des Minimums]}
      - {key: lowest_temperature_zone, at: 0x0513, type: u8, label: [Time zone of the minimum, Zeitzone des Minimums], unconfirmed: *no_codes}
      - {key: lowest_temperature_counter, at: 0x0514, type: u32, label: [Operating time at the minimum, Betriebszeit beim Minimum], unconfirmed: *counter}
      - {key: highest_temperature_time, at: 0x0516, type: time, label: [Time of the maximum, Zeitpunkt des Maximums]}
      - {key: highest_temperature_zone, at: 0x051C, type: u8, label: [Time zone of the maximum, Zeitzone des Maximums], unconfirmed: *no_codes}
      - {key: highest_temperature_counter, at: 0x051D, type: u32, label: [Operating time at the maximum, Betriebszeit beim Maximum], unconfirmed: *counter}

  - key: extremes
    label: [Extreme conditions, Extrembedingungen]
    parameters:
      - {key: cold_time, at: 0x2400, type: u32, label: [Time below temperature limit, Dauer der Untertemperatur], unconfirmed: *counter}
      - {key: hot_time, at: 0x2402, type: u32, label: [Time above temperature limit, Dauer der Übertemperatur], unconfirmed: *counter}
      - {key: acid_time, at: 0x2404, type: u32, when: ph, label: [Time below pH limit, Dauer der pH-Unterschreitung], unconfirmed: *counter}
      - {key: alkaline_time, at: 0x2406, type: u32, when: ph, label: [Time above pH limit, Dauer der pH-Überschreitung], unconfirmed: *counter}
      - {key: cold_count, at: 0x2408, type: u32, label: [Events below temperature limit, Anzahl Untertemperaturen], unconfirmed: *word_order}
      - {key: hot_count, at: 0x240A, type: u32, label: [Events above temperature limit, Anzahl Übertemperaturen], unconfirmed: *word_order}
      - {key: acid_count, at: 0x240C, type: u32, when: ph, label: [Events below pH limit, Anzahl pH-Unterschreitungen], unconfirmed: *word_order}
      - {key: alkaline_count, at: 0x240E, type: u32, when: ph, label: [Events above pH limit, Anzahl pH-Überschreitungen], unconfirmed: *word_order}

  - key: logbook_#
    label: ["Logbook slot #", "Logbuchplatz #"]
    when: electrode
    repeat: 10
    stride: 0x31
    parameters:
      - {key: log#_type, at: 0x0600, type: u16, label: [Entry type, Eintragstyp], unconfirmed: *no_codes}
      - {key: log#_origin, at: 0x0601, type: u16, label: [Origin, Anlass des Eintrags],
         texts: {0: [Manual change, Manuelle Änderung], 1: [Calibration, Kalibrierung]}}
      - {key: log#_rating, at: 0x0602, type: u16, label: [Rating, Bewertung],
         texts: {0: [Not rated, Keine Bewertung], 1: OK, 2: [Warning, Warnung]}}
      - {key: log#_operating_counter, at: 0x0603, type: u32, label: [Operating time counter, Betriebsstundenzähler], unconfirmed: *counter}
      - {key: log#_time, at: 0x0605, type: time, label: [Time, Zeitpunkt]}
      - {key: log#_zone, at: 0x060B, type: u8, label: [Time zone, Zeitzone], unconfirmed: *no_codes}
      - {key: log#_sensor_changes, at: 0x060C, type: u8, label: [Sensor changes, Sensorwechsel]}
      - {key: log#_value_1, at: 0x060D, type: float, label: [Value 1, Wert 1]}
      - {key: log#_value_2, at: 0x060F, type: float, label: [Value 2, Wert 2]}
      - {key: log#_value_3, at: 0x0611, type: float, label: [Value 3, Wert 3]}
      - {key: log#_value_4, at: 0x0613, type: float, label: [Value 4, Wert 4]}
      - {key: log#_value_5, at: 0x0615, type: float, label: [Value 5, Wert 5]}
      - {key: log#_value_6, at: 0x0617, type: float, label: [Value 6, Wert 6]}
      - {key: log#_unit_1, at: 0x0619, type: text, bytes: 8, label: [Unit 1, Einheit 1]}
      - {key: log#_unit_2, at: 0x061D, type: text, bytes: 8, label: [Unit 2, Einheit 2]}
      - {key: log#_unit_3, at: 0x0621, type: text, bytes: 8, label: [Unit 3, Einheit 3]}
      - {key: log#_unit_4, at: 0x0625, type: text, bytes: 8, label: [Unit 4, Einheit 4]}
      - {key: log#_unit_5, at: 0x0629, type: text, bytes: 8, label: [Unit 5, Einheit 5]}
      - {key: log#_unit_6, at: 0x062D, type: text, bytes: 8, label: [Unit 6, Einheit 6]}

  - key: process
    label: [Process values, Prozesswerte]
    poll: live
    parameters:
      - {key: ph, at: 0x2600, type: float, when: ph, unit: pH, decimals: 2, uncertain_if: electrode_alarm, label: [pH value, pH-Wert]}
      - {key: orp, at: 0x2600, type: float, when: orp, unit_from: orp_mode, decimals: 1, uncertain_if: electrode_alarm, label: [ORP, Redoxwert]}
      - {key: millivolts, at: 0x2602, type: float, when: electrode, unit: mV, decimals: 1, label: [Electrode signal, Elektrodensignal]}
      - {key: interface_temperature, at: 0x2604, type: float, possible: [-50, 250], usual: [0, 100], when: electrode, access: volatile, poll: demand, unit: °C, decimals: 1,
         label: [Compensation temperature from the master, Kompensationstemperatur vom Master]}
      - {key: temperature, at: 0x2620, type: float, when: temperature, unit: °C, decimals: 1, uncertain_if: temperature_alarm, label: [Temperature, Temperatur]}
      - {key: temperature_f, at: 0x2622, type: float, when: temperature, unit: °F, decimals: 1, uncertain_if: temperature_alarm, label: [Temperature in °F, Temperatur in °F]}
      - {key: probe_resistance, at: 0x2624, type: float, when: temperature, unit: Ω, decimals: 1, label: [Resistance of the temperature probe, Widerstand des Temperaturfühlers]}
      - {key: binary_input, at: 0x2640, type: bool, label: [Binary input, Binäreingang], texts: {0: ["Off", Aus], 1: ["On", Ein]}}
      - {key: stress, at: 0x2682, type: u16, when: ph, label: [Sensor stress, Sensorstress]}
      - key: analog_output
        type: calculated
        when: output
        unit: mA
        decimals: 2
        label: [Analog output, Analogausgang]
        unconfirmed: [Calculated from the scaling, Aus der Skalierung berechnet]
        inputs: [ph, orp, temperature, binary_input, calibration_step, output_signal, output_input_function,
                 output_ph_start, output_ph_end, output_orp_start, output_orp_end, output_temperature_start,
                 output_temperature_end, output_on_hold, output_on_calibration, output_on_fault]

  # The NE 107 categories are ours: the device has none.
  - key: alarms
    label: [Alarms, Alarme]
    poll: live
    parameters:
      - {key: error_status, at: 0x26A0, type: bits, alarm: F, label: [Error status, Fehlerstatus],
         unconfirmed: [The manual does not explain the bits, Die Anleitung erklärt die Bits nicht],
         remedy: ["Restart the sensor. If the value stays, report it to JUMO's service.", "Sensor neu starten. Bleibt der Wert, nennen Sie ihn dem JUMO-Service."]}
      - {key: electrode_alarm, at: 0x2606, type: bool, when: electrode, alarm: F, label: [pH/ORP measurement alarm, Alarm pH-/Redox-Messung],
         remedy: [Check that the electrode is immersed and that the compensation temperature is valid., "Prüfen Sie, ob die Elektrode eintaucht und die Kompensationstemperatur gültig ist."]}
      - {key: temperature_alarm, at: 0x2626, type: bool, when: temperature, alarm: F, label: [Temperature measurement alarm, Alarm Temperaturmessung],
         remedy: [Check the process temperature and the probe., Prüfen Sie die Prozesstemperatur und den Fühler.]}
      - {key: calibration_alarm, at: 0x26A3, type: bool, when: electrode, alarm: M, label: [Calibration due, Kalibrierung fällig],
         remedy: [Calibrate the sensor., Kalibrieren Sie den Sensor.]}
      - {key: stress_alarm, at: 0x2680, type: bool, when: ph, alarm: S, label: ["Sensor stress: alarm", "Sensorstress: Alarm"],
         remedy: &worn [Calibrate to check the electrode. Replace it if it is worn., Prüfen Sie die Elektrode durch eine Kalibrierung. Ersetzen Sie sie bei Verschleiß.]}
      - {key: stress_warning, at: 0x2681, type: bool, when: ph, alarm: M, label: ["Sensor stress: pre-alarm", "Sensorstress: Voralarm"],
         remedy: &spare [Have a spare electrode ready., Halten Sie eine Ersatzelektrode bereit.]}
      - {key: cycle_alarm, at: 0x2683, type: bool, when: ph, alarm: M, label: ["Cleaning cycles: alarm", "Reinigungszyklen: Alarm"], remedy: *worn}
      - {key: cycle_warning, at: 0x2684, type: bool, when: ph, alarm: M, label: ["Cleaning cycles: pre-alarm", "Reinigungszyklen: Voralarm"], remedy: *spare}
      - {key: cold_time_warning, at: 0x2685, type: bool, alarm: M, label: ["Too cold for too long: pre-alarm", "Zu lange zu kalt: Voralarm"], remedy: *spare}
      - {key: hot_time_warning, at: 0x2686, type: bool, alarm: M, label: ["Too hot for too long: pre-alarm", "Zu lange zu heiß: Voralarm"], remedy: *spare}
      - {key: acid_time_warning, at: 0x2687, type: bool, when: ph, alarm: M, label: ["Too acid for too long: pre-alarm", "Zu lange zu sauer: Voralarm"], remedy: *spare}
      - {key: alkaline_time_warning, at: 0x2688, type: bool, when: ph, alarm: M, label: ["Too alkaline for too long: pre-alarm", "Zu lange zu alkalisch: Voralarm"], remedy: *spare}
      - {key: cold_time_alarm, at: 0x2689, type: bool, alarm: M, label: ["Too cold for too long: alarm", "Zu lange zu kalt: Alarm"], remedy: *worn}
      - {key: hot_time_alarm, at: 0x268A, type: bool, alarm: M, label: ["Too hot for too long: alarm", "Zu lange zu heiß: Alarm"], remedy: *worn}
      - {key: acid_time_alarm, at: 0x268B, type: bool, when: ph, alarm: M, label: ["Too acid for too long: alarm", "Zu lange zu sauer: Alarm"], remedy: *worn}
      - {key: alkaline_time_alarm, at: 0x268C, type: bool, when: ph, alarm: M, label: ["Too alkaline for too long: alarm", "Zu lange zu alkalisch: Alarm"], remedy: *worn}
      - {key: cold_count_warning, at: 0x268D, type: bool, alarm: M, label: ["Too cold too often: pre-alarm", "Zu oft zu kalt: Voralarm"], remedy: *spare}
      - {key: hot_count_warning, at: 0x268E, type: bool, alarm: M, label: ["Too hot too often: pre-alarm", "Zu oft zu heiß: Voralarm"], remedy: *spare}
      - {key: acid_count_warning, at: 0x268F, type: bool, when: ph, alarm: M, label: ["Too acid too often: pre-alarm", "Zu oft zu sauer: Voralarm"], remedy: *spare}
      - {key: alkaline_count_warning, at: 0x2690, type: bool, when: ph, alarm: M, label: ["Too alkaline too often: pre-alarm", "Zu oft zu alkalisch: Voralarm"], remedy: *spare}
      - {key: cold_count_alarm, at: 0x2691, type: bool, alarm: M, label: ["Too cold too often: alarm", "Zu oft zu kalt: Alarm"], remedy: *worn}
      - {key: hot_count_alarm, at: 0x2692, type: bool, alarm: M, label: ["Too hot too often: alarm", "Zu oft zu heiß: Alarm"], remedy: *worn}
      - {key: acid_count_alarm, at: 0x2693, type: bool, when: ph, alarm: M, label: ["Too acid too often: alarm", "Zu oft zu sauer: Alarm"], remedy: *worn}
      - {key: alkaline_count_alarm, at: 0x2694, type: bool, when: ph, alarm: M, label: ["Too alkaline too often: alarm", "Zu oft zu alkalisch: Alarm"], remedy: *worn}

  - key: calibration_control
    label: [Calibration sequence, Kalibrierablauf]
    access: sequence
    when: electrode
    parameters:
      - {key: calibration_method, at: 0x2660, type: u16, poll: live, label: [Calibration method, Kalibrierverfahren],
         texts: {0: [Zero point, Nullpunkt], 1: [Two-point, Zweipunkt]}}
      - {key: calibration_temperature_source, at: 0x2661, type: u16, label: [Temperature source while calibrating, Temperaturquelle beim Kalibrieren],
         texts: {0: [Temperature input, Temperatureingang], 1: [Interface, Schnittstelle]}}
      - {key: calibration_step, at: 0x2662, type: u16, access: trigger, poll: live, max: 5, alarm: C, label: [Calibration step, Kalibrierschritt],
         remedy: [A calibration is running. Finish or abort it., Eine Kalibrierung läuft. Beenden Sie sie oder brechen Sie sie ab.]}
      - {key: reference_1, at: 0x2663, type: float, label: [Reference 1, Referenz 1]}
      - {key: reference_2, at: 0x2665, type: float, label: [Reference 2, Referenz 2]}
      - {key: solution_temperature_1, at: 0x2667, type: float, unit: °C, decimals: 1, label: [Temperature of solution 1, Temperatur der Lösung 1]}
      - {key: solution_temperature_2, at: 0x2669, type: float, unit: °C, decimals: 1, label: [Temperature of solution 2, Temperatur der Lösung 2]}
      - {key: new_zero, at: 0x266B, type: float, access: read, label: [Calculated zero point, Berechneter Nullpunkt]}
      - {key: new_slope, at: 0x266D, type: float, access: read, label: [Calculated slope, Berechnete Steilheit]}
      - key: zero_rating
        at: 0x266F
        type: u16
        access: read
        label: [Rating of the zero point, Bewertung des Nullpunkts]
        texts: &rating
          0: [Not rated, Keine Bewertung]
          1: OK
          2: [Warning, Warnung]
          3: [Outside the limits, Außerhalb der Grenzen]
          4: [Faulty sequence, Fehlerhafter Ablauf]
      - {key: slope_rating, at: 0x2670, type: u16, access: read, label: [Rating of the slope, Bewertung der Steilheit], texts: *rating}
      - {key: next_log_index, at: 0x2671, type: u8, access: read, label: [Index of the next logbook entry, Index des nächsten Logbucheintrags]}

  - key: timestamp
    label: [Time for time stamps, Zeit für Zeitstempel]
    access: volatile
    parameters:
      - {key: clock, at: 0x26C0, type: time, label: [Date and time, Datum und Uhrzeit]}
      - {key: clock_zone, at: 0x26C6, type: u8, label: [Time zone, Zeitzone], unconfirmed: *no_codes}
