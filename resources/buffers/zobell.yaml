format: 1
name: [ZoBell's solution (Ag/AgCl in 4 M KCl), ZoBell-Lösung (Ag/AgCl in 4 M KCl)]
unit: mV
source: >-
  YSI, second-hand: 228 mV at 25 °C, and 1.3 mV less for each kelvin
# Each buffer by its nominal value, with its value at each temperature in °C.
buffers:
  228: {0: 260.5, 25: 228.0, 50: 195.5}
