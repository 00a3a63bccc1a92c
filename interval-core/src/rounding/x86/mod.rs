//! The back ends for x86-64. A target without SSE, such as a kernel's, has no vector registers and leaves them out.

mod assembly;
mod avx2;
mod avx512;
mod avx512_fused;

pub use avx2::{Avx2, Avx2Pair};
pub use avx512::{Avx512, Avx512Scalar};
