//! The comments of a level file, which the RON parser throws away.

/// The text of all comments, a line each. A level keeps them at its top, wherever they stood.
pub(super) fn gather(text: &str) -> String {
    let mut lines: Vec<&str> = Vec::new();
    let mut rest = text;
    while let Some(start) = rest.find(['/', '"']) {
        let (before, here) = rest.split_at(start);
        rest = if let Some(comment) = here.strip_prefix("//") {
            let (line, after) = comment.split_once('\n').unwrap_or((comment, ""));
            lines.push(line.strip_prefix(' ').unwrap_or(line).trim_end());
            after
        } else if let Some(comment) = here.strip_prefix("/*") {
            let (block, after) = split_block(comment);
            lines.extend(block.trim().lines().map(str::trim));
            after
        } else if let Some(string) = here.strip_prefix('"') {
            after_string(before, string)
        } else {
            &here[1..]
        };
    }
    lines.join("\n")
}

/// The inside of a block comment, and what follows it. Such comments nest.
fn split_block(text: &str) -> (&str, &str) {
    let (mut depth, mut at) = (1, 0);
    while let Some(pair) = text.as_bytes().get(at..at + 2) {
        match pair {
            b"*/" if depth == 1 => return (&text[..at], &text[at + 2..]),
            b"*/" => (depth, at) = (depth - 1, at + 2),
            b"/*" => (depth, at) = (depth + 1, at + 2),
            _ => at += 1,
        }
    }
    (text, "")
}

/// What follows a string. The text before its opening quote says whether it is raw.
fn after_string<'a>(before: &str, string: &'a str) -> &'a str {
    let unfenced = before.trim_end_matches('#');
    if unfenced.ends_with('r') {
        let end = format!("\"{}", &before[unfenced.len()..]);
        return string.split_once(&end).map_or("", |(_, after)| after);
    }
    let mut is_escaped = false;
    let ends = |character| {
        let ends = character == '"' && !is_escaped;
        is_escaped = character == '\\' && !is_escaped;
        ends
    };
    string.split_once(ends).map_or("", |(_, after)| after)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn comments_are_found_everywhere_but_in_strings() {
        let text = "// One\n//\n//   two\n(name: \"a \\\" // b \\\\\", /* three /* é */ */\n\
                    brief: r#\"\" // c\"#, // four";
        assert_eq!(gather(text), "One\n\n  two\nthree /* é */\nfour");
    }
}
