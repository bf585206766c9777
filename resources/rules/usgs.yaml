format: 1
name: [As commonly quoted for the USGS field manual A6.4, USGS-Feldhandbuch A6.4 (wie üblicherweise zitiert)]
remark:
  - >-
    The limits are second-hand. Two further ones are not checked: a zero point within 15 mV of the new electrode's,
    and buffers within 10 °C of the sample.
  - >-
    Die Grenzen stammen aus zweiter Hand. Zwei weitere werden nicht geprüft: ein Nullpunkt bis 15 mV neben dem der neuen
    Elektrode und Puffer bis 10 °C neben der Probe.
tolerance: {pH: 0.05}
slope: [95, 101]
