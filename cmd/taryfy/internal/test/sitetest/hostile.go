package sitetest

import (
	"encoding/json"
	"strings"
	"testing"
)

// Payload tries to break out of HTML, an attribute, a script, XML and the engine's data.
const Payload = `=1+1"'></script></textarea></title>]]><img src=x onerror=alert(1)><script>alert(1)</script>&lt;{text}|\n`

// HostileID is the id of Hostile's tariff.
const HostileID = "wroga-2024"

// Hostile makes a source folder with Payload in every text that a publisher writes.
func Hostile(tb testing.TB) string {
	tb.Helper()
	quoted, err := json.Marshal(Payload)
	if err != nil {
		tb.Fatal(err)
	}
	const markdown = "# PAYLOAD\n\nPAYLOAD\n\n<iframe src=javascript:alert(1)></iframe>\n\n[a](javascript:alert(1)) [b](JaVa&#x53;cript:alert(1)) " +
		"<javascript:alert(1)> ![c](https://example.org/c.png) [d](data:text/html,x) [e][f]\n\n[f]: vbscript:x\n"
	fill := strings.NewReplacer("TEXT", string(quoted), "PAYLOAD", Payload).Replace
	return Source(tb, map[string]string{
		"content/strona.md": fill(markdown), "content/index.md": fill(markdown), "content/tariffs/" + HostileID + ".md": fill(markdown),
		"content/site.yaml": fill(`title: TEXT
title_en: TEXT
languages: [pl, en]
base_url: https://example.org/a&b'/
publisher: TEXT
contact: {name: TEXT, email: "a'b@example.org", phone: TEXT}
accessibility: {limitations: TEXT, assessment: TEXT, architecture: TEXT, communication: TEXT}
`),
		"tariffs/" + HostileID + ".yaml": fill(`format: 1
utility: TEXT
gminas:
  - {name: TEXT, powiat: TEXT}
decision: {authority: TEXT, number: TEXT, url: "https://example.org/?a='b'&c"}
starts: 2024-06-01
water:
  - {id: W1, label: TEXT, name: TEXT, name_en: TEXT, per_m3: [4.00, 4.10, 4.20], per_month: 5, standing_parts: [{name: TEXT, amount: 5, months: 1}], notes: [{text: TEXT}]}
  - {id: W2, name: TEXT, per_m3: 4.00}
sewage:
  - {id: S1, name: TEXT, per_m3: 8.00}
subsidies:
  - {service: water, from: 2024-06-01, per_m3: 0.50, resolution: TEXT}
fees:
  - {id: proba, name: TEXT, amount: 100}
surcharge:
  method: bands
  bands: [{name: TEXT, per_m3: 1}]
  pollutants:
    - {id: a, name: TEXT, unit: TEXT, limit: 10}
    - {id: b, name: TEXT, doubtful: TEXT, printed: TEXT}
notes:
  - {text: TEXT, text_en: TEXT}
  - {text: TEXT, about: decision}
`),
	})
}
