"""Keys, the record inside a report, its seal and approvals, and checking them all."""

import logging
import warnings

# pyHanko logs what it meets in a damaged file. Our results say the same in plain words.
logging.getLogger("pyhanko").addHandler(logging.NullHandler())
logging.getLogger("pyhanko").propagate = False
# Importing pyHanko touches algorithms that `cryptography` is retiring. Partproof uses none of them.
warnings.filterwarnings("ignore", message=".* is deprecated", module=r"pyhanko(_certvalidator)?\.")
