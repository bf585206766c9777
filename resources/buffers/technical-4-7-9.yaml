format: 1
name: [Technical 4 / 7 / 9 (at 20 °C), Technisch 4 / 7 / 9 (bei 20 °C)]
unit: pH
source: >-
  drak.biz/ph-buffer-solution
# Each buffer by its nominal value, with its value at each temperature in °C.
buffers:
  4.00: {0: 4.03, 10: 4.02, 20: 4.00, 30: 4.00, 40: 4.00, 50: 4.00, 60: 4.00, 70: 4.00, 80: 4.00,
    90: 4.00}
  7.00: {0: 7.13, 10: 7.05, 20: 7.00, 30: 6.98, 40: 6.97, 50: 6.96, 60: 6.96, 70: 6.97, 80: 6.98,
    90: 7.00}
  9.00: {0: 9.24, 10: 9.11, 20: 9.00, 30: 8.93, 40: 8.86, 50: 8.80, 60: 8.75, 70: 8.71, 80: 8.67,
    90: 8.64}
