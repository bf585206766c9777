format: 1
name: [Conductivity standards (KCl), Leitfähigkeitsstandards (KCl)]
unit: µS/cm
source: >-
  Mettler Toledo S230 manual, p. 45; Hanna HI 8733 manual, p. 13
# Each standard by its nominal value, with its value at each temperature in °C.
buffers:
  84: {5: 53.02, 10: 60.34, 15: 67.61, 20: 75.80, 25: 84.00, 30: 92.19, 35: 100.92}
  146.5: {15: 118.5, 20: 132.2, 25: 146.5, 35: 176.5}
  1413: {5: 896, 10: 1020, 15: 1147, 20: 1278, 25: 1413, 30: 1552}
  12880: {5: 8220, 10: 9330, 15: 10480, 20: 11670, 25: 12880, 30: 14120, 35: 15390}
