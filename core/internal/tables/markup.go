package tables

import (
	"strings"
	"unicode"
)

// line is a line of the text without its markup. A line of LaTeX may give several.
type line struct {
	number int
	text   string
}

// plainSpace makes every kind of space a plain one, and drops those that have no width.
func plainSpace(r rune) rune {
	switch {
	case r == '\u200b' || r == '\u2060' || r == '\u00ad':
		return -1
	case r != '\t' && r != '\n' && unicode.IsSpace(r):
		return ' '
	}
	return r
}

// withoutMarkup drops rules and fences, and parts the cells of Markdown and LaTeX with tabs.
func withoutMarkup(texts []string) []line {
	isLatex := mentions(strings.Join(texts, "\n"), `\begin{ \hline \midrule \\`)
	var lines []line
	for i, text := range texts {
		text = strings.Map(plainSpace, text)
		parts := []string{text}
		if isLatex {
			parts = latexRows(text)
		}
		for _, part := range parts {
			if !isRule(part) {
				lines = append(lines, line{number: i + 1, text: withoutBrackets(withoutBars(part))})
			}
		}
	}
	return lines
}

func isRule(text string) bool {
	isDrawing := func(r rune) bool { return strings.ContainsRune("-=_+|:* \t", r) || r >= '─' && r <= '╿' }
	isLong := mentions(text, "-- == __ *** ── ━━ ══ |- :-")
	return isLong && strings.TrimFunc(text, isDrawing) == "" || strings.HasPrefix(text, "```")
}

// withoutBars parts a row of Markdown at its bars, but not at the one in P(a|b).
func withoutBars(text string) string {
	trimmed := strings.TrimSpace(replaceEach(text, "│", "|", "║", "|"))
	letters := []rune(trimmed)
	bars := 0
	inCondition := false
	for i, letter := range letters {
		switch {
		case letter == '(' && i > 0 && unicode.IsLetter(letters[i-1]):
			inCondition = true
		case letter == ')':
			inCondition = false
		case letter == '|' && !inCondition && (i == 0 || letters[i-1] != '\\'):
			letters[i] = '\t'
			bars++
		}
	}
	if bars == 0 {
		return text
	}
	tabbed := strings.TrimPrefix(string(letters), "\t")
	return replaceEach(tabbed, `\|`, "|", `\<`, "<", `\>`, ">", `\_`, "_", "&lt;", "<", "&gt;", ">")
}

// withoutBrackets makes a row of "π = [0.6, 0.4]".
func withoutBrackets(text string) string {
	open := strings.LastIndexAny(text, "[(")
	trimmed := strings.TrimRight(text, " \t")
	if open < 0 || !strings.HasSuffix(trimmed, "]") && !strings.HasSuffix(trimmed, ")") {
		return text
	}
	inside := strings.ReplaceAll(trimmed[open+1:len(trimmed)-1], ", ", " ")
	found := readRow(line{text: inside})
	if found.numbers < 2 || !isNumber(found.cells[0]) {
		return text
	}
	label := strings.TrimRight(text[:open], " \t=:")
	return strings.TrimPrefix(label+"\t"+strings.Join(found.cells, "\t"), "\t")
}

// withoutEmphasis unwraps **bold**, `code` and $mathematics$.
func withoutEmphasis(text string) string {
	for _, mark := range []string{"**", "__", "*", "`", "$"} {
		inside := strings.TrimSuffix(strings.TrimPrefix(text, mark), mark)
		if len(inside) == len(text)-2*len(mark) && strings.Trim(inside, mark) != "" {
			text = inside
			if mark == "$" {
				text = strings.TrimSpace(withoutCommands(text))
			}
		}
	}
	return text
}
