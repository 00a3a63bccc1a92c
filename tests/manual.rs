//! Compiles the snippets of the README and the manual.
#![cfg(doctest)]

macro_rules! pages {
    ($($name:ident = $path:literal),+) => {$(
        #[doc = include_str!($path)]
        mod $name {}
    )+};
}

#[cfg(feature = "std")]
pages!(
    readme = "../README.md",
    tutorial = "../docs/tutorial.md",
    language = "../docs/language.md",
    guarantees = "../docs/guarantees.md",
    methods = "../docs/methods.md",
    search = "../docs/search.md",
    performance = "../docs/performance.md",
    architecture = "../docs/architecture.md"
);

#[cfg(all(feature = "exact", feature = "linear", feature = "serde"))]
pages!(
    algebra = "../docs/algebra.md",
    papers = "../docs/papers.md",
    linear = "../docs/linear.md",
    text = "../docs/text.md",
    conformance = "../docs/conformance.md"
);
