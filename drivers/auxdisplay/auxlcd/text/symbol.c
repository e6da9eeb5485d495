// SPDX-License-Identifier: GPL-2.0
/*
 * Status symbols. Unicode has many characters for one idea, in text and emoji
 * forms, and 5x8 dots have room for one picture of it.
 */

#include <linux/types.h>

#include "unicode.h"

/*
 * Each word is a character, followed by the symbols that fall back to it. So "☀🌞" leads
 * from the emoji to the sun that the font draws, and "*☀" leads from that sun to ASCII, for
 * when no slot is free. More of the older symbols are in fallback.c.
 */
static const u16 symbol_substitutes[] =
	/* triangles */		L"►⏵▷▸▹⯈ ◄⏴◁◂◃⯇ "
	/* up, down */		L"▲⏶△▴🔼🔺 ▼⏷▽▾🔽🔻 "
	/* squares */		L"■⏹◼◾⬛🟥🟦🟧🟨🟩🟪🟫 "
	/* discs */		L"●⏺⚫⬤🔴🔵🟠🟡🟢🟣🟤 "
	/* outlines */		L"□◻◽⬜▫ ○⚪◯⭕ "
	/* transport */		L"»⏩ «⏪ >⏭ <⏮ =⏸ ⏸❚‖ ^⏏ "
	/* play order */	L"X🔀 R🔁 🔁🔃🔄↺↻⟲⟳ "
	/* music */		L"♪🎵♩🎧🎤 ♫🎶🎼📻 🎤🎙 "
	/* records */		L"o💿 💿📀◎◉ "
	/* volume */		L"<🔈🔉🔊 🔈🕨 🔉🕩 🔊🕪📢📣 "
	/* bells */		L"!⍾ ⍾🔔🕭🛎 "
	/* power */		L"B🔋 _🪫 P🔌 !⚡ ⚡🗲↯ O⏻ ⏻⏼⭘ *💡 "
	/* signal */		L"Y📶📡 W🛜 Bᛒ @🌐 🌐🌍🌎🌏 "
	/* sun */		L"*☀ ☀☼🌞🌣🔆🔅 ⛅🌤 "
	/* snow */		L"*❄ ❄❅❆🌨☃⛄🧊 "
	/* rain */		L"~☁ ☁🌥⛅🌧 🌧🌦⛆☂ ☂☔🌂 "
	/* storm, fog */	L"⚡🌩 🌩⛈☈ =🌫 🌫🌁 "
	/* wind */		L"~🌬 🌬💨🍃🌪 🌪🌀 ≈🌊 "
	/* moon */		L"(☾ ☾☽🌙🌛🌜🌒🌘 ●🌕🌝 ○🌑 "
	/* halves */		L"◐🌓🌔 ◑🌗🌖 ○◐◑◒◓ "
	/* climate */		L"T🌡 %💧 💧💦🌢 ^🔥 "
	/* time */		L"@🕒 🕒⌚⏱⏲🕰⏰ X⌛ ⌛⏳ "
	/* dates */		L"#📅 📅📆🗓 "
	/* mail */		L"@✉ ✉📧📨📩📬📫📪📭🖂 "
	/* telephones */	L"T☎ ☎☏✆📞📱 "
	/* warnings */		L"!⚠❗❕❢ ⚠🚨 -⛔ ⛔🚫🛑 "
	/* signs */		L"-➖ +➕✚ ?❓❔ iℹ🛈 "
	/* ticks */		L"✓✅🗸🗹 ✗❌❎🗙🗴🗷 "
	/* locks */		L"L🔒 🔒🔐 U🔓 K🔑 🔑🗝 "
	/* stars */		L"★⭐🌟✦✭✪✨ ☆✩✧⚝ *✱✳✴❇⚙ "
	/* hearts */		L"♥💖💗💓💕💙💚💛💜🧡🖤🤎❣ "
	/* suits */		L"♡🤍 *♠♣ ♠♤ ♣♧ ◆◇◊♢🔶🔷 "
	/* faces */		L")☺ ☺☻🙂😊 (☹ ☹🙁😞 "
	/* places */		L"⌂🏠🏡 v📍 📍📌 i👤 👤👥 "
	/* computers */		L"C💻 💻🖥📺 "
	/* slopes */		L"↗📈⬈ ↘📉⬊ ↖⬉ ↙⬋ "
	/* arrows */		L"↑⇑⇧ ↓⇓⇩ ←⇦ →⇨➜➤ ↵↩ ";

/* Return the fallback of the symbol @ch, or 0 if it has none. */
u32 auxlcd_symbol_fallback(u32 ch)
{
	const u16 *table = symbol_substitutes;

	/* There is a clock face for every half hour, and one is drawn. */
	if (ch >= 0x1f550 && ch <= 0x1f567 && ch != 0x1f552)
		return 0x1f552;

	while (*table) {
		u32 substitute = auxlcd_wide_next(&table);

		while (*table != ' ')
			if (auxlcd_wide_next(&table) == ch)
				return substitute;
		table++;
	}
	return 0;
}
