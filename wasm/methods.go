//go:build js && wasm

package main

import (
	"bytes"
	"strings"

	"github.com/tagtrellis/tagtrellis/core"
)

// method decodes its arguments and returns a reply. web/engine/methods.ts has their types.
type method func(decode func(arguments any) error) (any, error)

func define[A any](run func(arguments A) (any, error)) method {
	return func(decode func(any) error) (any, error) {
		var arguments A
		if err := decode(&arguments); err != nil {
			return nil, err
		}
		return run(arguments)
	}
}

// JavaScript chooses the handles, so that it can make them again in a fresh runtime.
var (
	models  = map[int32]*core.Model{}
	taggers = map[int32]*core.Tagger{}
)

// request has the arguments of all the tagging methods; each uses a few.
type request struct {
	Model    int32         `json:"model"`
	Tagger   int32         `json:"tagger"`
	Data     []byte        `json:"data"`
	Settings core.Settings `json:"settings"`
	Text     string        `json:"text"`
	Words    []string      `json:"words"`
	Word     int           `json:"word"`
	Earlier  string        `json:"earlier"`
	Previous string        `json:"previous"`
	Tag      string        `json:"tag"`
	Tags     []string      `json:"tags"`
	From     int           `json:"from"`
	Count    int           `json:"count"`
	Output   string        `json:"output"`
	core.TagOptions
}

var methods = map[string]method{
	"definitions": define(func(request) (any, error) { return core.Definitions(), nil }),
	"load": define(func(r request) (any, error) {
		model, err := core.Load(r.Data)
		if err != nil {
			return nil, err
		}
		models[r.Model] = model
		return model.Info(), nil
	}),
	"configure": define(func(r request) (any, error) {
		tagger, err := models[r.Model].Tagger(r.Settings)
		if err != nil {
			return nil, err
		}
		taggers[r.Tagger] = tagger
		return tagger.Settings(), nil
	}),
	"release": define(func(r request) (any, error) {
		delete(models, r.Model)
		delete(taggers, r.Tagger)
		return true, nil
	}),
	"words":     define(func(r request) (any, error) { return models[r.Model].Words(r.Text), nil }),
	"tag":       define(tagText),
	"tagTokens": define(func(r request) (any, error) { return taggers[r.Tagger].TagTokens(r.Words, r.Pins...) }),
	"format": define(func(r request) (any, error) {
		var out bytes.Buffer
		options := core.StreamOptions{TagOptions: r.TagOptions, Output: r.Output}
		err := taggers[r.Tagger].Stream(&out, strings.NewReader(r.Text), options)
		return out.Bytes(), err
	}),
	"explain": define(func(r request) (any, error) {
		return taggers[r.Tagger].Explain(r.Words, core.ExplainOptions{Pins: r.Pins, From: r.From, Count: r.Count})
	}),
	"inspect":     define(func(r request) (any, error) { return taggers[r.Tagger].Inspect(r.Words, r.Word, r.Tag, r.Pins...) }),
	"transitions": define(func(r request) (any, error) { return taggers[r.Tagger].Transitions(r.Earlier, r.Tags) }),
	"transition":  define(func(r request) (any, error) { return taggers[r.Tagger].Transition(r.Earlier, r.Previous, r.Tag) }),
}

func tagText(r request) (any, error) {
	sentences, err := taggers[r.Tagger].Tag(r.Text, r.TagOptions)
	offsets := utf16Offsets{text: r.Text}
	for n := range sentences {
		s := &sentences[n]
		for i, token := range s.Tokens {
			s.Tokens[i].Start = offsets.of(token.Start)
			s.Tokens[i].End = offsets.of(token.End)
		}
		s.Start = s.Tokens[0].Start
		s.End = s.Tokens[len(s.Tokens)-1].End
	}
	return sentences, err
}
