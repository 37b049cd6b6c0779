package tables

import (
	"strings"
	"unicode"
)

// latexRows returns the rows of a tabular that stand on one line.
func latexRows(text string) []string {
	if strings.HasPrefix(strings.TrimSpace(text), "%") {
		return []string{"# " + text}
	}
	var rows []string
	for _, part := range strings.Split(breakAtMatrices(text), `\\`) {
		row := withoutCommands(part)
		if strings.Contains(row, "\t") {
			row = strings.TrimLeft(row, " ")
		}
		if strings.TrimSpace(row) != "" {
			rows = append(rows, row)
		}
	}
	if strings.Contains(text, `\end{`) {
		rows = append(rows, "")
	}
	return rows
}

// breakAtMatrices ends a row at each edge of a matrix, so that the "A =" before it is a heading.
func breakAtMatrices(text string) string {
	for _, kind := range []string{"bmatrix", "pmatrix"} {
		text = replaceEach(text, `\begin{`+kind+`}`, `\\`, `\end{`+kind+`}`, `\\`)
	}
	return text
}

var latexSymbols = map[string]string{
	"pi": "π", "times": "×", "cdot": "×", "infty": "∞", "langle": "<", "rangle": ">", "textless": "<", "textgreater": ">",
	"backslash": `\`, "textbackslash": `\`, "mid": "|", "textbar": "|", "to": "→", "rightarrow": "→",
}

// latexStyles change only how things look. Any other command stays, so \alpha can name a state.
const latexStyles = "hline toprule midrule bottomrule centering caption section subsection paragraph noindent quad qquad left right " +
	"text textbf textit texttt textsc textrm emph mathbf mathrm mathit mathtt boldsymbol bf it tt small large bigskip medskip"

// withoutCommands keeps what LaTeX would print, with a tab for each &.
func withoutCommands(text string) string {
	var out strings.Builder
	for text != "" {
		first := text[0]
		text = text[1:]
		switch first {
		case '\\':
			var printed string
			printed, text = latexCommand(text)
			out.WriteString(printed)
		case '&':
			out.WriteByte('\t')
		case '~', '\t':
			out.WriteByte(' ')
		case '{', '}', '$':
		default:
			out.WriteByte(first)
		}
	}
	return strings.ReplaceAll(out.String(), " >", ">")
}

// latexCommand reads what follows a backslash.
func latexCommand(text string) (printed, rest string) {
	rest = strings.TrimLeftFunc(text, unicode.IsLetter)
	name := text[:len(text)-len(rest)]
	switch {
	case text == "":
		return "", ""
	case name == "" && strings.ContainsRune(`,;![]() `, rune(text[0])):
		return "", text[1:]
	case name == "":
		return text[:1], text[1:]
	case isOneOf(name, "frac dfrac tfrac nicefrac sfrac"):
		top, afterTop := latexArgument(rest)
		bottom, afterBottom := latexArgument(afterTop)
		return top + "/" + bottom, afterBottom
	case isOneOf(name, "begin end label cline cmidrule vspace documentclass usepackage"):
		for strings.HasPrefix(rest, "{") || strings.HasPrefix(rest, "[") {
			_, rest = latexArgument(rest)
		}
		return "", rest
	case name == "multicolumn":
		_, rest = latexArgument(rest)
		_, rest = latexArgument(rest)
		return "", rest
	case isOneOf(name, "diagbox backslashbox"):
		left, afterLeft := latexArgument(rest)
		return left + `\`, afterLeft
	case isOneOf(name, latexStyles):
		return "", strings.TrimPrefix(rest, "*")
	case latexSymbols[name] != "":
		return latexSymbols[name], strings.TrimPrefix(rest, " ")
	}
	return `\` + name, rest
}

// latexArgument reads a group in braces or brackets, or else one character.
func latexArgument(text string) (argument, rest string) {
	depth := 0
	for i := range len(text) {
		switch text[i] {
		case '{', '[':
			depth++
		case '}', ']':
			depth--
		}
		if depth <= 0 {
			return strings.Trim(text[:i+1], "{}"), text[i+1:]
		}
	}
	return text, ""
}
