"""The explorer and the command line. The public interface is the two commands."""
