//! Prints the best back end and the digest.

fn main() {
    println!("{}: {}", directed_interval::Backend::best(), targets::digest());
}
