//! Traits of the standard library and num-traits.
