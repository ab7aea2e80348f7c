# A symbol alone decides nothing. A convention counts where a table has enough of its symbols, and their columns
# then have the proportions of a guide. They are named after a maker who uses them; many others follow.
conventions:
  HIWIN: {height: H, width: W, length: L, hole_spacing_across: B, hole_spacing_along: C, rail_width: WR, rail_height: HR, hole_pitch: P, end_distance: E}
  THK: {height: M, width: W, length: L, hole_spacing_across: B, hole_spacing_along: C, rail_width: W1, rail_height: M1, hole_pitch: F}
  IKO: {height: H, width: W2, length: L1, hole_spacing_across: W3, hole_spacing_along: L2, rail_width: W, rail_height: H4, hole_pitch: F, end_distance: E}
  Rexroth: {height: H, width: A, length: B, hole_spacing_across: E1, hole_spacing_along: E2, rail_width: A2, rail_height: H2, hole_pitch: T}
  Schaeffler: {height: H, width: B, length: L, hole_spacing_across: JB, hole_spacing_along: JL, rail_width: b, rail_height: h1, hole_pitch: jL}
  JIS: {height: H, width: W, length: L, hole_spacing_across: B, hole_spacing_along: J, rail_width: W1, rail_height: H1, hole_pitch: F, end_distance: G}
  PMI: {height: H, width: W, length: L, hole_spacing_across: B, hole_spacing_along: C, rail_width: W1, rail_height: H1, hole_pitch: P, end_distance: E}
  TBI: {height: H, width: W, length: L, hole_spacing_across: B, hole_spacing_along: J, rail_width: W1, rail_height: H1, hole_pitch: P, end_distance: E}
  cpc: {height: H, width: W, length: L, hole_spacing_across: P1, hole_spacing_along: P2, rail_width: W1, rail_height: H1, hole_pitch: P}
  Ewellix: {height: H, width: W1, length: L1, hole_spacing_across: W3, hole_spacing_along: L3, rail_width: W, rail_height: H1, hole_pitch: F, end_distance: E}
  NB: {height: H, width: B, length: L1, hole_spacing_across: P1, hole_spacing_along: P2, rail_width: C, rail_height: H1, hole_pitch: P, end_distance: N}
  Schneeberger: {height: A, width: B, length: L, hole_spacing_across: C1, hole_spacing_along: C2, rail_width: B1, rail_height: J1, hole_pitch: L4}

# The letter that most makers give a dimension, alone or with an index.
letters: {height: H, width: W, length: L, hole_spacing_across: W, rail_width: W, rail_height: H}

static_load: [C0, C0a, C0r, Cstat, C0stat, C0rad]
# Static ratings in another direction, which the words must name.
static_load_in_a_direction: [C0L, C0T]
dynamic_load: [C, Ca, Cdyn, C50, C100, C50B, C100B]
# The diameter of a shaft, in a table that has no rail.
bore: [d, dr, d1, Fw]
thread: [M, Mxl, MxL, MQxl, MQ, S, Sxl, S1, S2, M1, M1xdepth, G2, Mxg]

# `either` has two moments of which makers differ in calling one the pitch and the other the yaw.
static_moments:
  - {roll: MR, pitch: MP, yaw: MY}
  - {roll: MR0, pitch: MP0, yaw: MY0}
  - {roll: M0R, pitch: M0P, yaw: M0Y}
  - {roll: MC, pitch: MA, yaw: MB}
  - {roll: T0, pitch: TX, yaw: TY}
  - {roll: Mt0, pitch: ML0, yaw: ML0}
  - {roll: M0Q, pitch: M0L, yaw: M0L}
  - {roll: Mx, either: [My, Mz]}
  - {roll: M0x, either: [M0y, M0z]}
  - {roll: Mx0, either: [My0, Mz0]}
dynamic_moments:
  - {roll: Mt, pitch: ML}
  - {roll: MQ, pitch: ML}
