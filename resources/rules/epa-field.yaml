format: 1
name: [As commonly quoted for the EPA field procedure, EPA-Feldverfahren (wie üblicherweise zitiert)]
remark:
  - The tolerances are second-hand, and meant for the check after use. The other limits are the general ones.
  - Die Toleranzen stammen aus zweiter Hand und gelten für die Prüfung nach dem Einsatz. Die übrigen Grenzen sind die allgemeinen.
tolerance: {pH: 0.3, mV: 10, µS/cm: 10}
conductivity_percent: 5
