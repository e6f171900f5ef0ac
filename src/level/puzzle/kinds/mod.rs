//! The table of puzzle kinds. All lists of kinds, and all dispatch on them, are derived from it.
//!
//! A kind's module has a `SPEC` and the functions `check` and `play`. One with settings also has
//! `read` and `write` for their form in a level file, and gets them as the first argument.

mod careful;
mod clear;
mod piano;
mod route;
mod sieve;
mod sofa;

use std::fmt;

use serde::de::{EnumAccess, Visitor};
use serde::{Deserialize, Deserializer};

use super::spec::Spec;
use super::{Answer, Miss, Verdict};
use crate::level::Mission;
use crate::level::file::layout::Node;
use crate::level::file::variant::VariantFields;
pub use clear::Crate;
pub use sieve::Sieve;
pub use sofa::Sofa;

/// The first of two expressions that is there.
macro_rules! first {
    ($first:expr $(, $second:expr)?) => {
        $first
    };
}

/// `$d` is a dollar sign, for the macro that this one defines.
macro_rules! kinds {
    ($d:tt $($(#[$doc:meta])+ $kind:ident $(($settings:ident: $type:ty))? in $module:ident,)+) => {
        /// What the player does, and what is scored. It prints as its name in `check`.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Kind {
            $($(#[$doc])+ $kind,)+
        }

        /// A [`Kind`] of puzzle, with its settings.
        #[derive(Clone, Debug, PartialEq)]
        #[non_exhaustive]
        pub enum Rules {
            $(#[doc = concat!("See [`Kind::", stringify!($kind), "`].")] $kind $(($type))?,)+
        }

        /// `&module::ITEM` for a kind, where `module` is the calling layer's module of that kind.
        macro_rules! per_kind {
            ($d value:expr, $d item:ident) => {
                match $d value {
                    $($crate::level::Kind::$kind => &$module::$d item,)+
                }
            };
        }

        #[cfg(any(feature = "game", test))]
        impl Kind {
            pub(crate) const ALL: &[Self] = &[$(Self::$kind),+];
        }

        impl Rules {
            pub(crate) fn kind(&self) -> Kind {
                match self {
                    $(Self::$kind { .. } => Kind::$kind,)+
                }
            }

            /// There is at least one robot.
            pub(super) fn check(&self, robots: &[Mission]) -> Result<(), String> {
                match self {
                    $(Self::$kind $(($settings))? => $module::check($($settings,)? robots),)+
                }
            }

            /// The check has passed.
            pub(super) fn play(
                &self,
                robots: &[Mission],
                answer: &Answer,
                verdict: &mut Verdict,
            ) -> Result<(), Miss> {
                match self {
                    $(Self::$kind $(($settings))? => {
                        $module::play($($settings,)? robots, answer, verdict)
                    })+
                }
            }

            pub(in crate::level) fn write(&self) -> Node {
                match self {
                    $(Self::$kind $(($settings))? => {
                        first!($($module::write($settings),)? Node::word(stringify!($kind)))
                    })+
                }
            }

            pub(in crate::level) fn read<'de, D: Deserializer<'de>>(
                from: D,
            ) -> Result<Self, D::Error> {
                from.deserialize_enum("Rules", &[$(stringify!($kind)),+], RulesVisitor)
            }
        }

        struct RulesVisitor;

        impl<'de> Visitor<'de> for RulesVisitor {
            type Value = Rules;

            fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str("enum Rules")
            }

            fn visit_enum<A: EnumAccess<'de>>(self, data: A) -> Result<Rules, A::Error> {
                #[derive(Deserialize)]
                #[serde(variant_identifier)]
                enum Name {
                    $($kind,)+
                }
                let (name, fields) = data.variant()?;
                let fields = VariantFields(fields);
                match name {
                    $(Name::$kind => first!(
                        $($module::read(fields).map(|$settings| Rules::$kind($settings)),)?
                        <()>::deserialize(fields).map(|()| Rules::$kind)
                    ),)+
                }
            }
        }
    };
}

kinds! { $
    /// Draws the way for a robot that slides. The score is its length.
    Route in route,
    /// Draws the way for a fragile load. The score is the least gap on it.
    Careful in careful,
    /// Slides and turns a load. The score is the number of moves.
    Piano in piano,
    /// Moves crates until the planner finds a way. The score is how far their corners move.
    Clear(crates: Vec<Crate>) in clear,
    /// Places pieces that stop some robots and not the others. The score is their number.
    Sieve(settings: Sieve) in sieve,
    /// Shapes a robot that gets from one zone to another. The score is its area.
    Sofa(settings: Sofa) in sofa,
}

#[cfg(any(feature = "game", test))]
pub(crate) use per_kind;

impl Kind {
    /// Whether a higher score is the better one.
    pub fn wants_more(self) -> bool {
        self.spec().wants_more
    }

    pub(crate) fn spec(self) -> &'static Spec {
        per_kind!(self, SPEC)
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.spec().name)
    }
}

impl Rules {
    /// Whether they are those of a Sieve that is to stop this robot.
    #[cfg(any(feature = "game", test))]
    pub(crate) fn stops(&self, robot: usize) -> bool {
        matches!(self, Self::Sieve(sieve) if sieve.stop.contains(&robot))
    }
}
