//! Interval linear systems.
