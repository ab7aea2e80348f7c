from examples.typeset.figures import SAMPLES
from examples.typeset.pages import typeset
from extractors.files.kinds import SAMPLES_FOLDER

for name, catalog in SAMPLES.items():
    print(typeset(catalog(), SAMPLES_FOLDER / f"{name}.pdf"))
