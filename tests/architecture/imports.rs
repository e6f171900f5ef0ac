//! Which file uses an item that another file defines. Test code does not count.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use syn::visit::{self, Visit};
use syn::{Attribute, Item, ItemUse, UseTree, Visibility};

/// For each module, those that it uses. The crate's root is "", and others are like "sim::route".
pub type Graph = BTreeMap<String, BTreeSet<String>>;

pub struct Source(BTreeMap<String, Module>);

#[derive(Default)]
struct Module {
    /// Every path that it spells out, but for those of its re-exports.
    paths: Vec<Vec<String>>,
    /// The names that its `use` items bind.
    bindings: BTreeMap<String, Vec<String>>,
    methods: Vec<String>,
}

impl Source {
    pub fn read(root: &Path) -> Self {
        let (mut files, mut folders) = (Vec::new(), vec![root.to_owned()]);
        while let Some(folder) = folders.pop() {
            for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
                let stem = path.strip_prefix(root).unwrap().with_extension("");
                let mut parts: Vec<_> = stem.iter().map(|it| it.to_str().unwrap()).collect();
                if parts.contains(&"tests") || parts == ["main"] {
                    continue;
                } else if path.is_dir() {
                    folders.push(path);
                } else if path.extension() == Some("rs".as_ref()) {
                    parts.retain(|part| !["mod", "lib"].contains(part));
                    files.push((parts.join("::"), fs::read_to_string(path).unwrap()));
                }
            }
        }
        Self::parse(files.iter().map(|(name, text)| (name.as_str(), text.as_str())))
    }

    pub fn parse<'a>(files: impl IntoIterator<Item = (&'a str, &'a str)>) -> Self {
        let parse = |(name, text): (&str, &str)| {
            let mut module = Module::default();
            module.visit_file(&syn::parse_file(text).unwrap_or_else(|it| panic!("{name}: {it}")));
            (name.to_owned(), module)
        };
        Self(files.into_iter().map(parse).collect())
    }

    pub fn graph(&self) -> Graph {
        let used = |(name, module): (&String, &Module)| {
            let definers = module.paths.iter().filter_map(|path| self.definer(name, path));
            (name.clone(), definers.filter(|other| other != name).collect())
        };
        self.0.iter().map(used).collect()
    }

    /// Each module with each path segment and method name in it.
    pub fn mentions(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().flat_map(|(name, module)| {
            let words = module.paths.iter().flatten().chain(&module.methods);
            words.map(move |word| (name.as_str(), word.as_str()))
        })
    }

    /// The module that defines what a path names, if the path leads out of `from` within the crate.
    fn definer(&self, from: &str, path: &[String]) -> Option<String> {
        let mut module = from.to_owned();
        for (index, segment) in path.iter().enumerate() {
            let child = format!("{module}::{segment}").trim_start_matches("::").to_owned();
            let is_last = index + 1 == path.len();
            match (segment.as_str(), self.0.get(&module)?.bindings.get(segment)) {
                ("crate", _) => module.clear(),
                ("self", _) => {}
                ("super", _) => module.truncate(module.rfind("::").unwrap_or(0)),
                // A function may have the name of the module that it is re-exported from.
                (_, Some(target)) if is_last || !self.0.contains_key(&child) => {
                    let is_external = target[0] == *segment && !self.0.contains_key(&child);
                    let path = [target, &path[index + 1..]].concat();
                    return (!is_external).then(|| self.definer(&module, &path)).flatten();
                }
                _ if self.0.contains_key(&child) && path.len() > 1 => module = child,
                _ => return (index > 0).then_some(module),
            }
        }
        Some(module)
    }
}

impl Module {
    fn flatten(&mut self, mut path: Vec<String>, tree: &UseTree, is_re_export: bool) {
        let (name, binding) = match tree {
            UseTree::Path(step) => {
                path.push(step.ident.to_string());
                return self.flatten(path, &step.tree, is_re_export);
            }
            UseTree::Group(group) => {
                let each = |tree| self.flatten(path.clone(), tree, is_re_export);
                return group.items.iter().for_each(each);
            }
            UseTree::Glob(_) => return self.paths.push(path),
            UseTree::Name(it) => (&it.ident, &it.ident),
            UseTree::Rename(it) => (&it.ident, &it.rename),
        };
        path.extend((name != "self").then(|| name.to_string()));
        let binding = if binding == "self" { path.last().cloned() } else { None }
            .unwrap_or(binding.to_string());
        self.paths.extend((!is_re_export).then(|| path.clone()));
        self.bindings.insert(binding, path);
    }
}

fn is_test_only(attributes: &[Attribute]) -> bool {
    let condition = |it: &Attribute| it.meta.require_list().ok().map(|it| it.tokens.to_string());
    attributes
        .iter()
        .any(|it| it.path().is_ident("cfg") && condition(it).as_deref() == Some("test"))
}

impl Visit<'_> for Module {
    fn visit_item(&mut self, item: &Item) {
        match item {
            Item::Mod(module) if is_test_only(&module.attrs) => {}
            Item::Fn(function) if is_test_only(&function.attrs) => {}
            Item::Impl(block) if is_test_only(&block.attrs) => {}
            Item::Use(import) if is_test_only(&import.attrs) => {}
            Item::Use(ItemUse { vis, tree, .. }) => {
                self.flatten(Vec::new(), tree, !matches!(vis, Visibility::Inherited));
            }
            _ => visit::visit_item(self, item),
        }
    }

    fn visit_visibility(&mut self, _: &Visibility) {}

    fn visit_path(&mut self, path: &syn::Path) {
        self.paths.push(path.segments.iter().map(|it| it.ident.to_string()).collect());
        visit::visit_path(self, path);
    }

    fn visit_expr_method_call(&mut self, call: &syn::ExprMethodCall) {
        self.methods.push(call.method.to_string());
        visit::visit_expr_method_call(self, call);
    }
}
