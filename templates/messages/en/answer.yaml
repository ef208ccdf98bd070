# Around the amount
answer.whose.both: "Who this is for: {name}. Water and sewage; groups {groups}."
answer.whose.water: "Who this is for: {name}. Water, with no sewer; group {groups}."
answer.whose.sewage: "Who this is for: {name}. Sewage alone, with no water; group {groups}."
answer.whose.two: "{water} (water); {sewage} (sewage)"
answer.whose.neither: Other services alone, with no mains water or sewer.
answer.period: at the prices of the tariff's period {period}
answer.each: "We take {each:number}\_m³ a month for each person."
answer.yearly: "{year:money} a year"
note.several_groups: Several groups fit such a customer. Check that this one is yours.
