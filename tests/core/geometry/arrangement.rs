//! An arrangement of lines.
