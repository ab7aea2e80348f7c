"use strict";
{% for part in ("page", "designs", "axis", "parts", "catalogs") %}
{% include "workbench/" ~ part ~ ".js" %}

{% endfor %}
attempt(showView);
