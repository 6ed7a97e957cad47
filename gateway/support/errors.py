"""The one error that users see."""


class UserError(Exception):
    """Something the user can mend. The message names the place, the cause and the cure; exit status 2."""
