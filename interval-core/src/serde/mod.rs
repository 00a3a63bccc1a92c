//! The serde forms.
