package format

import (
	"encoding/json"
	"strconv"
)

type object = map[string]any

// Schema returns the JSON Schema of a file, with Polish help. It describes the plain
// spelling of each value; the reader accepts looser ones too.
func (s *Section) Schema() []byte {
	definitions := object{}
	for _, section := range s.All() {
		definitions[section.Name] = section.schema()
	}
	text, err := json.MarshalIndent(object{
		"$schema": "http://json-schema.org/draft-07/schema#", "allOf": []object{s.reference()}, "definitions": definitions,
	}, "", "  ")
	if err != nil {
		panic(err) // maps of strings and numbers always encode
	}
	return append(text, '\n')
}

func (s *Section) reference() object { return object{"$ref": "#/definitions/" + s.Name} }

func (s *Section) schema() object {
	properties, required := object{}, []string{}
	for _, key := range s.Keys {
		property := key.schema()
		property["title"], property["description"] = key.Label.PL, key.Help.PL
		if properties[key.Name] = property; key.Required {
			required = append(required, key.Name)
		}
	}
	rules := []object{{"required": required}}
	for _, names := range s.OneOf {
		rules = append(rules, object{"oneOf": eachRequired(names)})
	}
	for _, names := range s.AnyOf {
		rules = append(rules, object{"anyOf": eachRequired(names)})
	}
	schema := object{"type": "object", "additionalProperties": false, "properties": properties, "allOf": rules}
	if s.Short != nil {
		return either(object{"type": "string"}, schema)
	}
	return schema
}

func eachRequired(names []string) (rules []object) {
	for _, name := range names {
		rules = append(rules, object{"required": []string{name}})
	}
	return rules
}

func either(schemas ...object) object { return object{"anyOf": schemas} }

func (k *Key) schema() object {
	item := k.itemSchema()
	list := object{"type": "array", "items": item}
	if k.MaxItems > 0 {
		list["maxItems"] = k.MaxItems
	}
	if k.Required || k.Type.PerPeriod() {
		list["minItems"] = 1
	}
	switch {
	case k.Lone != nil:
		return either(k.Lone.schema(), list)
	case k.Type == List:
		return list
	case k.Type.IsList() || k.Type.PerPeriod():
		return either(item, list)
	}
	return item
}

func (k *Key) itemSchema() object {
	switch k.Type {
	case Mapping, List:
		return object{"allOf": []object{k.Section.reference()}} // draft 7 ignores what stands beside a $ref
	case Choice, Choices:
		var words []any
		for _, word := range k.words {
			if number, err := strconv.Atoi(word); err == nil {
				words = append(words, number)
			} else {
				words = append(words, word)
			}
		}
		return object{"enum": words}
	case Flag:
		return object{"enum": []any{true, false, "yes", "no", "tak", "nie"}}
	case Count, Counts:
		return object{"type": "integer", "minimum": 1, "maximum": k.Max}
	case Pages:
		return object{"type": "integer", "minimum": 0, "maximum": k.Max}
	case Amount, Amounts, Price:
		return object{"type": []string{"number", "string"}, "minimum": 0, "maximum": k.Max, "pattern": "^[0-9]"}
	case Date:
		return object{"type": "string", "pattern": "[0-9]{4}"}
	case Address:
		return object{"type": "string", "pattern": "^https?://"}
	case Email:
		return object{"type": "string", "pattern": "@"}
	}
	return object{"type": []string{"string", "number"}, "maxLength": MaxText}
}
