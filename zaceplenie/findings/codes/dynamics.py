"""The findings of a mesh at speed."""

from zaceplenie.findings.codes import ERROR, NOTE, WARNING, Code, CodeFamily, Usage

FAMILY = CodeFamily(
    "Dynamics",
    Code("unsettled", WARNING | NOTE, "The motion found no period within 100 decay times, or 300,000 time steps"),
    Code("subharmonic", WARNING | NOTE, "The motion takes several mesh cycles to repeat"),
    Code("tooth_separation", WARNING | NOTE, "The teeth part and strike again"),
    Code("back_contact", WARNING | NOTE, "The back flanks strike"),
    Code("several_branches", WARNING, "At the operating speed the sweep runs rougher than a start from rest"),
    Code("pulling_damper", NOTE, "The signed law pulls with more than a fifth of the load"),
    Code("inertia_assumed", NOTE, "A gear's inertia is that of its own body"),
    Code("no_loaded_mesh", WARNING, "The teeth interfere or cannot hand over; `dynamics` is null"),
    Usage(
        "root_overstressed", WARNING, "The root stress is too high in the loaded mesh, or at a given speed or torque"
    ),
    Usage("tolerance_not_met", NOTE, "A gap or a stiffness changes too abruptly to be followed within 0.1 %"),
    Usage("no_effect", WARNING, "A key acts only at speed, and there is none"),
    Code(
        "speed_too_low",
        ERROR | NOTE,
        "The mesh rings out thousands of times a cycle, and the static figures hold; a note for `load.speed`",
    ),
    Code("sweep_too_large", ERROR, "The speeds would take more than 20 million time steps"),
    Code("deflection_out_of_range", ERROR, "Force or stiffness is out of all proportion, often by a slip of units"),
    Code("mass_out_of_range", ERROR, "The mass is out of all proportion, often by a slip of units"),
    Code("relief_length", ERROR, "The relief's length does not fit the path of contact"),
    Code("gap_table", ERROR, "The gap's table spans too little or too much, or its positions do not rise"),
    Code("gap_too_flat", ERROR, "The gap is so flat that dozens of pairs could touch at once"),
    Usage("no_mesh", ERROR, "The gap describes no possible mesh"),
    Code("no_backlash", ERROR, "The back flanks would touch even at rest"),
    Usage("missing_key", ERROR, "A key needs another"),
    Usage("conflict", ERROR, "A key contradicts another"),
    remark="The first four are warnings at one speed, and notes in a sweep.",
)
