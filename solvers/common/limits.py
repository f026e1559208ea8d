"""Sizes past which input is refused, and past which it is no longer drawn."""

EXPRESSION_LENGTH = 2_000
# Of a title, an id, a label or a note.
TEXT_LENGTH = 10_000
NESTING = 50
EXPONENT = 1_000
# Of the numerator or denominator of an exact value.
NUMBER_BITS = 40_000
MODEL_FILE_BYTES = 256 * 2**20
STATES = 4_500_000
ARCS = 120_000_000
# In blocks: the units that may fail to start or start in several states, and the outcomes of one event.
CHANCE_UNITS = 200
OUTCOMES = 10_000
COMPONENT_TESTS = 8
TESTED_STATES = 50_000
TESTED_PART_STATES = 200
TESTED_PART_WORK = 2_000_000
SUBSYSTEMS = 200
DRAWN_STATES = 500
# Above this, results leave out the states unless asked, and independent parts are solved apart.
LISTED_STATES = 10_000
# Of a model solved by parts: its units, a part's states, those of a part in several places, and the nodes.
PLANT_UNITS = 100_000
PART_STATES = 100_000
LINKED_STATES = 20_000
DECISION_NODES = 500_000
# For importance: the states of a whole chain, those times the units, and the like spares that are told apart.
RANKED_STATES = 1_000_000
RANKED_CONDITIONS = 100_000_000
RANKED_LIKELIEST = 50_000  # the states that are kept where the chain is larger
RANKED_SPARES = 12
LISTED_CUT_SETS = 50
CUT_SET_STEPS = 300_000
# Above this, the downtime of a model that is solved by parts is told by cut sets.
DOWNTIME_STATES = 300_000
# The work on one set of bounds: arcs over all rounds, and what the rules are asked, in states times pools.
BOUNDING_ARCS = 24_000_000
BOUNDING_RULES = 1_000_000
# The kept states for bounds at given times.
CURVE_STATES = 20_000
# Of a timeline: the inspections and changes of phase in one cycle or up to one time, the states for dense
# matrices, and the estimated work.
MOMENTS = 20_000
DENSE_TIMELINE_STATES = 3_000
TIMELINE_SECONDS = 120
# For a peak or a crossing, with phases or several inspections.
SEARCHED_TIMELINE_STATES = 200
# Of the inspections, and of the phases.
TIMELINE_ENTRIES = 200
# Of blocks whose phases have structures.
PHASE_UNITS = 10_000
PHASE_STATES = 200_000
MATRIX_STATES = 1_000
FAULT_TREE_BYTES = 2**20
# Its gates, events and parameters; and its events once shared gates are written out.
FAULT_TREE_ELEMENTS = 5_000
# Of a list of components that is pasted.
LISTED_COMPONENTS = 2_000
LIST_COLUMNS = 60
# Copies, made at one time, of a unit that stands in several places.
TWINS = 20
# In the window and in a report.
LISTED_PROBLEMS = 100
# Of a promise of downtime: the states, the multiplications, and the probabilities held at once.
PROMISE_STATES = 10_000
PROMISE_WORK = 30_000_000_000
PROMISE_CELLS = 40_000_000
