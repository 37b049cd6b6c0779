package corpus

import "strings"

// inlineFormat is a sentence a line, each tag joined to its word: Owls/NNS hoot/VBP.
func inlineFormat(name string, separator byte) format {
	return format{
		name: name,
		recognises: func(r *reader) bool {
			return r.header == nil && mostLines(r.text, func(line string, fields []string) bool {
				return separatorOf(line, fields) == separator
			})
		},
		read: func(r *reader) error {
			r.readInline(separator)
			return nil
		},
	}
}

// separatorOf returns what joins most of a line's words to their tags, or 0.
func separatorOf(line string, fields []string) byte {
	slashes, underscores := countTagged(fields, '/'), countTagged(fields, '_')
	switch {
	case 2*max(slashes, underscores) <= len(fields), isTabbedColumns(line, fields):
		return 0
	case slashes > underscores, slashes == underscores && !endsInCapitalsAfterUnderscore(fields[0]):
		return '/'
	}
	return '_'
}

// readInline reads sentences of word/TAG or word_TAG, one a line.
func (r *reader) readInline(separator byte) {
	tags, oneALine := surveyInline(r.text, separator)
	if oneALine {
		r.notef("each line has one token, so lines were joined into sentences")
	}
	var tokens []string
	for n, line := range numberedLines(r.text) {
		tokens = splitInline(tokens, line, separator)
		if !oneALine || line == "" {
			r.endSentence()
		}
		if !r.acceptsInline(n, tokens, separator, &tags) {
			continue
		}
		for _, token := range tokens {
			if word, tag := cutTag(token, separator); word == docStart {
				r.startParagraph()
			} else {
				r.add(n, word, tag)
			}
		}
	}
	if oneALine && len(r.open.Words) > longSentence {
		r.divideUnmarked()
	}
}

// acceptsInline checks a whole line first, so that no sentence is left with a hole.
func (r *reader) acceptsInline(n int, tokens []string, separator byte, tags *tagCensus) bool {
	for _, token := range tokens {
		word, tag := cutTag(token, separator)
		switch {
		case word == docStart:
		case !r.accepts(n, word, tag):
			return false
		case r.options.Format == "" && tags.isStray(tag):
			r.bad(n, "%s seems to have no tag, as %s is unlike the others (if it is one, choose the %s format)", quote(token), quote(tag), r.Format)
			return false
		}
	}
	return true
}

func surveyInline(text string, separator byte) (tags tagCensus, oneALine bool) {
	var tokens []string
	lines, widest := 0, 0
	for _, line := range sample(text) {
		tokens = splitInline(tokens, line, separator)
		lines, widest = lines+1, max(widest, countTagged(tokens, separator))
		for _, token := range tokens {
			if _, tag := cutTag(token, separator); tag != "" {
				tags.add(tag)
			}
		}
	}
	return tags, lines > 1 && widest == 1
}

// splitInline also splits at no-break spaces, from a web page, where they divide tagged words.
func splitInline(tokens []string, line string, separator byte) []string {
	if strings.Contains(line, "\u00A0") {
		if pieces := strings.Fields(line); countTagged(pieces, separator) == len(pieces) {
			return pieces
		}
	}
	return splitSpaces(tokens, line)
}

// cutTag splits a token at its last separator. A token without a tag comes back whole.
func cutTag(token string, separator byte) (word, tag string) {
	i := strings.LastIndexByte(token, separator)
	if separator == '_' && strings.HasSuffix(token, "_"+noTag) {
		i--
	}
	if i <= 0 || i == len(token)-1 {
		return token, ""
	}
	word, tag = token[:i], token[i+1:]
	if strings.Contains(word, `\`) { // the Penn Treebank's escapes
		word = strings.ReplaceAll(strings.ReplaceAll(word, `\/`, "/"), `\*`, "*")
	}
	return word, tag
}

func countTagged(tokens []string, separator byte) (n int) {
	for _, token := range tokens {
		if _, tag := cutTag(token, separator); tag != "" {
			n++
		}
	}
	return n
}

// endsInCapitalsAfterUnderscore tells and/or_CC from dog/N_NN.
func endsInCapitalsAfterUnderscore(token string) bool {
	_, afterSlash := cutTag(token, '/')
	_, afterUnderscore := cutTag(token, '_')
	return strings.ToUpper(afterSlash) != afterSlash && strings.ToUpper(afterUnderscore) == afterUnderscore
}

// isTabbedColumns catches a bare word before tags such as N_NN and B_NP.
func isTabbedColumns(line string, fields []string) bool {
	return strings.Contains(strings.TrimSpace(line), "\t") && !strings.ContainsAny(fields[0], "/_")
}
