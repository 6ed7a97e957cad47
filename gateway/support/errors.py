"""The one error that users see."""


class UserError(Exception):
    """A mistake that the user can mend. The message says where, why and what to do, and `hybrid` exits with 2."""
