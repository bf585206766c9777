format: 1
name: [As commonly quoted for USP <791>, USP <791> (wie üblicherweise zitiert)]
remark:
  - The limits are second-hand, and the tolerance is not confirmed. It also asks for a check between the two buffers, which is not enforced.
  - Die Grenzen stammen aus zweiter Hand, die Toleranz ist nicht bestätigt. Verlangt ist auch eine Prüfung zwischen den beiden Puffern; sie wird nicht erzwungen.
tolerance: {pH: 0.05}
slope: [90, 105]
zero_mv: 30
