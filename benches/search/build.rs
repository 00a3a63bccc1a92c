//! Writes a call of `interval!` for each row of the tables.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::{env, fs};

#[allow(dead_code, reason = "the ends of the sides are read at run time")]
#[path = "../../trials/src/table.rs"]
mod table;

fn main() {
    println!("cargo::rerun-if-env-changed=DIRECTED_INTERVAL_DATA");
    let data = env::var_os("DIRECTED_INTERVAL_DATA").map(PathBuf::from);
    let outside = |name: &str| data.as_ref().map(|data| data.join(name));
    write("roots", outside("systems.tsv").as_deref(), |row, names| {
        format!("interval!(|{names}| ({}))", row["equations"].replace(" ; ", ", "))
    });
    write("optima", outside("constrained.tsv").as_deref(), |row, names| {
        let constraints = row["constraints"].replace(" ; ", " && ");
        format!("interval!(|{names}| {}), interval!(|{names}| {constraints})", row["objective"])
    });
    write("regions", Some(Path::new("regions.tsv")), |row, names| {
        format!("interval!(|{names}| {})", row["condition"])
    });
}

fn write(name: &str, table: Option<&Path>, formulas: fn(&HashMap<&str, &str>, &str) -> String) {
    let text = table.map_or("name".to_owned(), |path| {
        println!("cargo::rerun-if-changed={}", path.display());
        fs::read_to_string(path).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
    });
    let cases = table::rows(&text).into_iter().map(|row| {
        let names: Vec<_> = table::sides(row["box"]).map(|(name, _)| name).collect();
        format!("case({}),", formulas(&row, &names.join(", ")))
    });
    let code = format!("({text:?}, vec![{}])", cases.collect::<String>());
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    fs::write(out.join(format!("{name}.rs")), code).expect("OUT_DIR is writable");
}
