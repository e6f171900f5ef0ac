---
# Saved by hand.
image: "/home/robot/floor.png"
mode: scale
resolution: &step 5.0e-2
origin:
  - *step
  - 2.0
  - 0.7
negate: false
occupied_thresh: 0.65
free_thresh: 0.25
extra: {a: [1, 2], b: !!str c}
