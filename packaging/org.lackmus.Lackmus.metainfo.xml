<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.lackmus.Lackmus</id>
  <name>Lackmus</name>
  <summary>Commission, calibrate and diagnose liquid-analysis instruments</summary>
  <summary xml:lang="de">Geräte der Flüssigkeitsanalyse in Betrieb nehmen, kalibrieren und prüfen</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>Lackmus guides a service technician through the calibration of a pH sensor over a USB-RS485
      adapter, and exports its logbook. It shows values and NE 107 diagnostics and backs up parameters
      of JUMO, Kobold and Endress+Hauser instruments, over Modbus and PROFIBUS DP.</p>
    <p xml:lang="de">Lackmus führt Servicetechniker über einen USB-RS485-Adapter durch die Kalibrierung
      eines pH-Sensors und exportiert sein Logbuch. Es zeigt Messwerte und NE-107-Diagnosen und sichert
      Parameter von Geräten von JUMO, Kobold und Endress+Hauser, über Modbus und PROFIBUS DP.</p>
  </description>
  <launchable type="desktop-id">org.lackmus.Lackmus.desktop</launchable>
  <provides>
    <binary>lackmus</binary>
    <binary>lackmus-cli</binary>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
