"alarm_systems: 2 in 2 if alarm.audible and alarm.visual and alarm.independent else 1 if al (up)": It counts the two alarms that the rule asks for, so a higher count passes as well.
