//! The levels and the art are embedded, and the compiler alone would not notice a new one.

fn main() {
    println!("cargo::rerun-if-changed=levels");
    println!("cargo::rerun-if-changed=assets/art");
}
