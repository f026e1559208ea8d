"""Storm at its defaults: `python -m benchmarks.storm_peer MODEL PROPERTY…` prints the values as JSON.

MODEL is a PRISM program or a .drn file. With `--export=FILE` in place of properties, it writes a .drn file,
with every digit of the rates.
"""

import json
import sys

import stormpy
import stormpy.io


def main(path: str, *formulas: str) -> None:
    if path.endswith(".drn"):
        model, properties = stormpy.build_model_from_drn(path), stormpy.parse_properties(";".join(formulas))
    else:
        program = stormpy.parse_prism_program(path, prism_compatibility=True)
        if formulas[0].startswith("--export="):
            options = stormpy.io.DirectEncodingExporterOptions()
            options.output_precision = 17
            target = formulas[0].removeprefix("--export=")
            stormpy.io.export_to_drn(stormpy.build_model(program), target, options=options)
            return
        properties = stormpy.parse_properties(";".join(formulas), context=program)
        model = stormpy.build_model(program, properties)
    results = [stormpy.model_checking(model, one, only_initial_states=True) for one in properties]
    print(json.dumps([result.get_value(model.initial_states[0]) for result in results], allow_nan=True))


if __name__ == "__main__":
    main(*sys.argv[1:])
