format: 1
name: [ORP standards, Redox-Standardlösungen]
unit: mV
source: >-
  Horiba F-52 manual, p. 235
# Each buffer by its nominal value, with its value at each temperature in °C.
buffers:
  258: {5: 274.2, 10: 270.9, 15: 266.8, 20: 262.5, 25: 257.6, 30: 253.5, 35: 248.6, 40: 243.6}
  89: {5: 111.9, 10: 106.9, 15: 101.0, 20: 95.0, 25: 89.0, 30: 82.7, 35: 76.2, 40: 69.0}
